"""Examples for the OpenAPI description, and the bodies that routes read for themselves."""

from typing import Any

from pydantic import BaseModel

RECORD = {
    "leader": "00000nam a2200000 c 4500",
    "fields": [
        {"008": "240115s2023    sp            000 1 spa c"},
        {"100": {"ind1": "1", "ind2": " ", "subfields": [{"a": "Arrizabalaga Soto, Maite"}]}},
        {"245": {"ind1": "1", "ind2": "0", "subfields": [{"a": "La guardiana de las mareas"}]}},
    ],
}
LINES = "100 1# $aArrizabalaga Soto, Maite\n245 10 $aLa guardiana de las mareas\n"
ROW = {"Título": "La guardiana de las mareas", "Autor": "Maite Arrizabalaga Soto", "Año": "2023"}
TEXT = "Maite Arrizabalaga Soto\nLA GUARDIANA DE LAS MAREAS\nBilbao, 2023"
FILE = {"type": "string", "format": "binary"}


def example(**body: Any) -> dict[str, Any]:
    """For a model's `json_schema_extra`."""
    return {"examples": [body]}


def multipart(options: type[BaseModel], **more: Any) -> dict[str, Any]:
    """Files, and the options that may also stand in the query. Their enumerations are described there."""
    values = {name: {"type": "string"} for name in options.model_fields}
    properties = {"files": {"type": "array", "items": FILE}, **values, **more}
    return {"multipart/form-data": {"schema": {"type": "object", "properties": properties}}}


def json_body(**examples: Any) -> dict[str, Any]:
    schema = {"anyOf": [{"type": "object"}, {"type": "array", "items": {"type": "object"}}]}
    shown = {name.replace("_", " "): {"value": value} for name, value in examples.items()}
    return {"application/json": {"schema": schema, "examples": shown}}


def body(*forms: dict[str, Any]) -> dict[str, Any]:
    """For a route's `openapi_extra`."""
    content = {media_type: about for form in forms for media_type, about in form.items()}
    return {"requestBody": {"required": True, "content": content}}


def gives(*media_types: str) -> dict[int | str, dict[str, Any]]:
    """For the `responses` of a route that answers with more than JSON."""
    return {200: {"content": {media_type: {} for media_type in media_types}}}
