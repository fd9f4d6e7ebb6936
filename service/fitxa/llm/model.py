"""Requests to the configured models."""

import json
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from typing import Any, Literal, TypeVar

from pydantic import BaseModel

from fitxa.errors import SettingsError
from fitxa.llm.errors import Cause, ModelError, from_exception
from fitxa.llm.prompts import Message, prompt
from fitxa.llm.provider import Endpoint, litellm, provider_of
from fitxa.llm.spending import Budget, Reply, ReplyCache, Usage
from fitxa.llm.structured import parse, strict_schema
from fitxa.settings import Settings

T = TypeVar("T", bound=BaseModel)
_EMBEDDING_BATCH = 96
_USUAL_WAIT, _LONGEST_WAIT = 1.0, 20.0


class Probe(BaseModel):
    """Whether a configured model answers."""

    model: str
    ok: bool
    detail: str
    seconds: float


class _Ready(BaseModel):
    ready: Literal[True]


class Model:
    """The chat and embedding models of one set of settings. Threads may share it.

    Every failure is a `ModelError`. A `usage` passed in is added to, failed requests included.
    """

    def __init__(
        self, settings: Settings, *, cache: ReplyCache | None = None, budget: Budget | None = None
    ) -> None:
        self._settings = settings
        self._cache = cache
        self._budget = budget
        self._slots = threading.BoundedSemaphore(settings.model_concurrency)
        self._takes_schemas = True

    @property
    def name(self) -> str:
        return self._chat.name

    @cached_property
    def sees(self) -> bool:
        """Whether to send it images."""
        stated = self._settings.model_vision
        return self._chat.sees() if stated is None else stated

    @property
    def has_price(self) -> bool:
        """Whether its cost is known, without which a spending cap cannot hold."""
        return self._chat.cost(1, 1) is not None

    def complete(self, messages: Sequence[Message], schema: type[T], usage: Usage | None = None) -> T:
        """A reply that fits the schema, in at most two requests."""
        shape = strict_schema(schema)
        # Also in words, for the providers that ignore a response format.
        asked = _with_system(messages, prompt("reply_format", schema=json.dumps(shape, ensure_ascii=False)))
        form = {"type": "json_schema", "json_schema": {"name": "reply", "schema": shape, "strict": True}}
        options = {"response_format": form, "temperature": 0} if self._takes_schemas else {}
        reply = None
        try:
            reply = self._request(asked, options, usage)
            return self._read(reply, schema)
        except ModelError as error:
            if error.cause is Cause.REJECTED and options:
                options = {}
            elif error.cause is Cause.NONSENSE:
                said = [{"role": "assistant", "content": reply.text[:4000]}] if reply and reply.text else []
                asked = [*asked, *said, *prompt("reply_again", fault=error.detail)]
            elif error.cause in (Cause.RATE_LIMIT, Cause.SERVER) and (error.wait or 0) <= _LONGEST_WAIT:
                time.sleep(_USUAL_WAIT if error.wait is None else error.wait)
            else:
                raise
        result = self._read(self._request(asked, options, usage), schema)
        self._takes_schemas = bool(options)
        return result

    def stream(self, messages: Sequence[Message], usage: Usage | None = None) -> Iterator[str]:
        """A reply in free text, piece by piece, in one request. It is never cached."""
        with self._calling(self._chat, usage):
            chunks = litellm().completion(
                messages=list(messages),
                stream=True,
                stream_options={"include_usage": True},
                **self._chat.arguments(chat=True),
            )
            counted, said = None, False
            for chunk in chunks:
                counted = getattr(chunk, "usage", None) or counted
                if chunk.choices and (piece := chunk.choices[0].delta.content):
                    said = True
                    yield piece
            self._account(self._chat, counted, usage)
        if not said:
            raise ModelError(self.name, Cause.NONSENSE, "the reply is empty")

    def embed(self, texts: Sequence[str], usage: Usage | None = None) -> list[list[float]]:
        """One vector for each text, from the embedding model."""
        endpoint = self._embedder
        vectors: list[list[float]] = []
        for start in range(0, len(texts), _EMBEDDING_BATCH):
            with self._calling(endpoint, usage):
                batch = list(texts[start : start + _EMBEDDING_BATCH])
                response = litellm().embedding(input=batch, **endpoint.arguments(chat=False))
                self._account(endpoint, response.usage, usage)
                rows = sorted(response.data, key=lambda row: row["index"])
                vectors += [[float(number) for number in row["embedding"]] for row in rows]
        if len(vectors) != len(texts) or len({len(vector) for vector in vectors}) > 1 or not all(vectors):
            raise ModelError(endpoint.name, Cause.NONSENSE, "the vectors do not match the texts")
        return vectors

    def probe(self) -> list[Probe]:
        """Try each configured model with a tiny request."""

        def chat() -> str:
            self.complete(prompt("probe"), _Ready)
            return f"answers in the schema; images are {'sent' if self.sees else 'not sent'}"

        def embedding() -> str:
            return f"gives vectors of {len(self.embed(['fitxa'])[0])} dimensions"

        probes = []
        for name, attempt in ((self._settings.model, chat), (self._settings.embedding_model, embedding)):
            if name:
                started = time.perf_counter()
                try:
                    ok, detail = True, attempt()
                except ModelError as error:
                    ok, detail = False, error.explain(self._settings.language)
                probes.append(Probe(model=name, ok=ok, detail=detail, seconds=time.perf_counter() - started))
        return probes

    @cached_property
    def _chat(self) -> Endpoint:
        settings = self._settings
        if not settings.model:
            raise SettingsError("no model is set: give FITXA_MODEL a litellm model name")
        return self._endpoint(settings.model)

    @cached_property
    def _embedder(self) -> Endpoint:
        name, chat = self._settings.embedding_model, self._settings.model
        if not name:
            raise SettingsError("no embedding model is set: give FITXA_EMBEDDING_MODEL a litellm model name")
        if chat and provider_of(chat) != provider_of(name):
            # One provider's key is never sent to another.
            return Endpoint(name, None, None, self._settings.model_timeout)
        return self._endpoint(name)

    def _endpoint(self, name: str) -> Endpoint:
        settings = self._settings
        key = settings.api_key.get_secret_value() if settings.api_key else None
        return Endpoint(name, settings.api_base, key, settings.model_timeout)

    def _request(self, messages: list[Message], options: dict[str, Any], usage: Usage | None) -> Reply:
        # The options are left out: they change how a reply is obtained, not what is asked.
        request = {"model": self.name, "base": self._chat.base, "messages": messages}
        if self._cache and (reply := self._cache.get(request)):
            if usage:
                usage.add(reply.usage)
            return reply
        with self._calling(self._chat, usage):
            # litellm rewrites messages and schemas in place for some providers.
            payload = json.loads(json.dumps({"messages": messages, **options}))
            response = litellm().completion(**payload, **self._chat.arguments(chat=True))
            taken = self._account(self._chat, getattr(response, "usage", None), usage)
            choice = response.choices[0]
            reply = Reply(
                text=choice.message.content or "",
                usage=taken.model_copy(update={"requests": 1}),
                cut_short=choice.finish_reason == "length",
            )
        if self._cache:
            self._cache.put(request, reply)
        return reply

    def _read(self, reply: Reply, schema: type[T]) -> T:
        try:
            return parse(reply.text, schema)
        except ValueError as error:
            fault = "the reply was cut short" if reply.cut_short else str(error)
            raise ModelError(self.name, Cause.NONSENSE, fault) from None

    @contextmanager
    def _calling(self, endpoint: Endpoint, usage: Usage | None) -> Iterator[None]:
        with self._slots:
            if self._budget and not self._budget.allows():
                raise ModelError(endpoint.name, Cause.BUDGET, f"${self._budget.dollars:g}")
            failure = None
            try:
                yield
            except ModelError:
                raise
            except Exception as error:
                failure = from_exception(endpoint.name, error, endpoint.key)
            if usage:
                usage.requests += 1
            if failure:
                raise failure from None

    def _account(self, endpoint: Endpoint, counted: Any, usage: Usage | None) -> Usage:
        read, written = (getattr(counted, name, 0) or 0 for name in ("prompt_tokens", "completion_tokens"))
        taken = Usage(prompt_tokens=read, completion_tokens=written, cost=endpoint.cost(read, written))
        if self._budget:
            self._budget.charge(taken.cost)
        if usage:
            usage.add(taken)
        return taken


def _with_system(messages: Sequence[Message], extra: Sequence[Message]) -> list[Message]:
    """One system message, first: many local models' chat templates accept no more."""
    system = [message["content"] for message in (*messages, *extra) if message["role"] == "system"]
    rest = [message for message in messages if message["role"] != "system"]
    return [{"role": "system", "content": "\n\n".join(system)}, *rest]
