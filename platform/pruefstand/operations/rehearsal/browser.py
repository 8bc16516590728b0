"""A browser's connections and cookies. It is bare, since it shares the cores with the server."""

import asyncio
import gzip
import json
import time
from typing import Any, NamedTuple
from urllib.parse import urlencode

_TIMEOUT_SECONDS = 120
_IDLE_SECONDS = 20


class _Connection(NamedTuple):
    reader: asyncio.StreamReader
    writer: asyncio.StreamWriter
    idle_since: float


class Response(NamedTuple):
    headers: dict[str, str]
    body: bytes

    def json(self) -> Any:
        return json.loads(gzip.decompress(self.body) if "content-encoding" in self.headers else self.body)


class Browser:
    def __init__(self, port: int) -> None:
        self.port = port
        self.cookies: dict[str, str] = {}
        self._idle: list[_Connection] = []

    async def request(
        self, path: str, form: dict[str, str] | None = None, accept: str = "text/html", *headers: str
    ) -> str:
        """Gives the address of a redirect, if it is one. Raises `OSError` for any failure."""
        return (await self.fetch(path, form, accept, *headers)).headers.get("location", "")

    async def fetch(self, path: str, form: dict[str, str] | None, accept: str, *headers: str) -> Response:
        """It opens a further connection while the others are busy."""
        reader, writer, idle_since = await self._connection()
        was_idle, body = time.monotonic() - idle_since > _IDLE_SECONDS, urlencode(form or {})
        lines = [
            f"{'GET' if form is None else 'POST'} {path} HTTP/1.1",
            f"Host: 127.0.0.1:{self.port}",
            f"Accept: {accept}",
            "Accept-Encoding: gzip",
            "Content-Type: application/x-www-form-urlencoded",
            f"Content-Length: {len(body)}",
            f"X-CSRFToken: {self.cookies.get('pruefstand_csrf', '')}",
            f"Cookie: {'; '.join(map('='.join, self.cookies.items()))}",
            *headers,
        ]
        writer.write("\r\n".join([*lines, "", body]).encode())
        try:
            async with asyncio.timeout(_TIMEOUT_SECONDS):
                response = await self._response(reader)
        except (asyncio.IncompleteReadError, OSError) as error:
            writer.close()
            # The server closed an idle connection just then. Browsers ask again on a new one.
            if was_idle and isinstance(error, asyncio.IncompleteReadError | ConnectionError):
                return await self.fetch(path, form, accept, *headers)
            raise OSError(f"{path}: {error!r}") from error
        self._idle.append(_Connection(reader, writer, time.monotonic()))
        return response

    async def _connection(self) -> _Connection:
        while self._idle:
            if not (kept := self._idle.pop()).reader.at_eof():
                return kept
            kept.writer.close()
        return _Connection(*await asyncio.open_connection("127.0.0.1", self.port), time.monotonic())

    async def _response(self, reader: asyncio.StreamReader) -> Response:
        status, *lines = (await reader.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
        pairs = [(name.lower(), value) for name, _, value in (line.partition(": ") for line in lines)]
        headers = dict(pairs)
        body = await reader.readexactly(int(headers["content-length"]))
        for value in (value for name, value in pairs if name == "set-cookie"):
            name, _, content = value.strip().partition(";")[0].partition("=")
            self.cookies[name] = content
        if int(status.split()[1]) >= 400:
            raise OSError(status)
        return Response(headers, body)

    def close(self) -> None:
        while self._idle:
            self._idle.pop().writer.close()
