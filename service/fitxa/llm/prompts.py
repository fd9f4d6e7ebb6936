"""The templates in `prompts/`. Each has a `system` block and a `user` block."""

import base64
import hashlib
import re
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from fitxa.resources import PROMPTS

if TYPE_CHECKING:
    from jinja2 import Environment

Message = dict[str, Any]
_TAG_OPENING = re.compile(r"<(?=\s{0,8}/?\s{0,8}[A-Za-z|])")


def _as_data(text: object) -> str:
    """Text from outside, unable to open or close the tags that a prompt puts round it."""
    return _TAG_OPENING.sub("‹", str(text))


@cache
def _templates() -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    templates = Environment(
        loader=FileSystemLoader(PROMPTS), undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    templates.filters["data"] = _as_data
    return templates


def prompt(template: str, /, *, images: Sequence[bytes] = (), **values: object) -> list[Message]:
    """The messages of `prompts/TEMPLATE.jinja`, with any JPEG images after the user's text."""
    source = _templates().get_template(f"{template}.jinja")
    context = source.new_context(values)
    messages: list[Message] = [
        {"role": role, "content": "".join(source.blocks[role](context)).strip()}
        for role in ("system", "user")
        if role in source.blocks
    ]
    if images:
        urls = [f"data:image/jpeg;base64,{base64.b64encode(image).decode()}" for image in images]
        messages[-1]["content"] = [
            {"type": "text", "text": messages[-1]["content"]},
            *({"type": "image_url", "image_url": {"url": url}} for url in urls),
        ]
    return messages


@cache
def prompts_version() -> str:
    """A short digest that changes whenever a template, a guidance file or an example does."""
    digest = hashlib.sha256()
    for path in sorted(path for path in PROMPTS.rglob("*") if path.is_file()):
        digest.update(path.relative_to(PROMPTS).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:12]
