"""A scripted OpenAI-compatible server on loopback. It proves plumbing, never a model's quality.

from tests.model_server import Status

def test_it(model_server):
    model_server.script({"answer": "..."}, Status(429), "free text")
    Copilot(**model_server.settings)
"""

import json
import re
import threading
import zlib
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

MODEL = "openai/scripted"
EMBEDDING_MODEL = "openai/scripted-embedding"
KEY = "sk-scripted-0123456789"
TOKENS_IN, TOKENS_OUT = 1000, 200


@dataclass
class Status:
    """An HTTP error."""

    code: int
    message: str = "scripted failure"


@dataclass
class Slow:
    """A reply after a wait."""

    seconds: float
    reply: object = "late"


@dataclass
class Raw:
    """A whole response body, for another provider's protocol or for rubbish."""

    body: object
    content_type: str = "application/json"


@dataclass
class Request:
    path: str
    headers: dict
    body: dict = field(repr=False)

    @property
    def text(self):
        """The text of all its messages."""
        contents = [message["content"] for message in self.body["messages"]]
        return "\n".join(
            content if isinstance(content, str) else "\n".join(part.get("text", "") for part in content)
            for content in contents
        )


def proposed(line, **more):
    """A field of a drafting reply, from a line such as `700 1# $aArruti, Peio`."""
    subfields = [{"code": part[0], "value": part[1:]} for part in line[8:].split("$")]
    return {"tag": line[:3], "indicators": line[4:6], "subfields": subfields, **more}


class ModelServer(ThreadingHTTPServer):
    daemon_threads = True

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []  # all but embeddings
        self.embedding_requests = []
        self.embedding_reply = None  # a Status or Raw, in place of vectors
        self.dimensions = 64
        self.most_at_once = 0
        self.closing = threading.Event()
        self._replies = [Status(500, "nothing is scripted")]
        self._at_once = 0
        self._lock = threading.Lock()

    @property
    def settings(self):
        """Keyword arguments for `Copilot` or `load_settings`."""
        return {"model": MODEL, "api_base": f"{self.url}/v1", "api_key": KEY}

    @property
    def environment(self):
        return {f"FITXA_{name.upper()}": value for name, value in self.settings.items()}

    def script(self, *replies):
        """The next replies; the last one repeats.

        Each is text, a dict (sent as JSON), a Status, Slow or Raw, or a function from the Request to one.
        """
        self._replies = list(replies)

    def next_reply(self, request):
        with self._lock:
            self.requests.append(request)
            reply = self._replies.pop(0) if len(self._replies) > 1 else self._replies[0]
            self._at_once += 1
            self.most_at_once = max(self.most_at_once, self._at_once)
        reply = reply(request) if callable(reply) else reply
        if isinstance(reply, Slow):
            self.closing.wait(reply.seconds)
            reply = reply.reply
        with self._lock:
            self._at_once -= 1
        return reply

    def vector(self, text):
        """Hashed words, so that texts that share words lie near each other."""
        counts = [0.0] * self.dimensions
        for word in re.findall(r"\w+", text.lower()) or [""]:
            counts[zlib.crc32(word.encode()) % self.dimensions] += 1
        length = sum(count * count for count in counts) ** 0.5
        return [count / length for count in counts]


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        request = Request(self.path, {name.lower(): value for name, value in self.headers.items()}, body)
        if self.path.endswith("/embeddings"):
            self.server.embedding_requests.append(request)
            reply = self.server.embedding_reply or self._embeddings(body)
        else:
            reply = self.server.next_reply(request)
        if isinstance(reply, Status):
            return self._send(reply.code, Raw({"error": {"message": reply.message, "type": "scripted"}}))
        if not isinstance(reply, Raw):
            text = reply if isinstance(reply, str) else json.dumps(reply)
            reply = _events(body, text) if body.get("stream") else _completion(body, text)
        return self._send(200, reply)

    def _embeddings(self, body):
        rows = [
            {"object": "embedding", "index": index, "embedding": self.server.vector(text)}
            for index, text in enumerate(body["input"])
        ]
        usage = {"prompt_tokens": len(rows), "total_tokens": len(rows)}
        return Raw({"object": "list", "model": body["model"], "data": rows, "usage": usage})

    def _send(self, code, raw):
        content = (raw.body if isinstance(raw.body, str) else json.dumps(raw.body)).encode()
        try:
            self.send_response(code)
            self.send_header("Content-Type", raw.content_type)
            self.send_header("Content-Length", str(len(content)))
            self.send_header("Retry-After", "0")
            self.end_headers()
            self.wfile.write(content)
        except ConnectionError:
            pass  # the client timed out, as the test meant it to

    def log_message(self, *arguments):
        pass


def _envelope(body, kind, choices, counted):
    usage = {
        "prompt_tokens": TOKENS_IN,
        "completion_tokens": TOKENS_OUT,
        "total_tokens": TOKENS_IN + TOKENS_OUT,
    }
    head = {"id": "scripted", "object": kind, "created": 1, "model": body["model"], "choices": choices}
    return head | ({"usage": usage} if counted else {})


def _completion(body, text):
    choice = {"index": 0, "finish_reason": "stop", "message": {"role": "assistant", "content": text}}
    return Raw(_envelope(body, "chat.completion", [choice], True))


def _events(body, text):
    steps = [[{"index": 0, "delta": {"content": piece}}] for piece in re.findall(r"\S+\s*|\s+", text)]
    steps += [[{"index": 0, "delta": {}, "finish_reason": "stop"}], []]
    chunks = [json.dumps(_envelope(body, "chat.completion.chunk", step, not step)) for step in steps]
    return Raw("".join(f"data: {chunk}\n\n" for chunk in [*chunks, "[DONE]"]), "text/event-stream")


@pytest.fixture
def model_server():
    server = ModelServer()
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    yield server
    server.closing.set()
    server.shutdown()
    server.server_close()
