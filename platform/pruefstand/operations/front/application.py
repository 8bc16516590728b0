"""Speaks granian's RSGI to the server, and WSGI to Django."""

import asyncio
import gc
import logging
import os
import signal
import sys
import time
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.db import connections
from django.urls import reverse
from granian.rsgi import HTTPProtocol, ProtocolClosed, ProtocolError, Scope

from pruefstand.arrival import ARRIVED
from pruefstand.assignments.short_path import is_short
from pruefstand.operations.front.calls import LARGEST_IN_MEMORY, Call, Reply, Spool, answer
from pruefstand.operations.front.lane import Lane
from pruefstand.operations.front.ranks import Rank, rank_of
from pruefstand.operations.front.saves import answer_saves, may_share_a_commit
from pruefstand.operations.front.side import Side
from pruefstand.operations.front.warming import keep_warm
from pruefstand.operations.metrics.board import SIDE, Board
from pruefstand.operations.metrics.scrape import is_scrape, scrape

logger = logging.getLogger(__name__)

_BROKEN_OFF = Reply.plain(400, "Die Anfrage ist abgebrochen. The request broke off.")
_PATIENCE_SECONDS = 0.1
_SPARES = 2
_SAVES_TOGETHER = 16
# The server opens the file only after we have named it.
_FILE_KEPT_SECONDS = 10
_LAST_ANSWERS_SECONDS = 5
_LAST_WORK_SECONDS = 30


class Front:
    def __init__(self, board: Board, number: int) -> None:
        """`number` counts the web processes of a server, from 0."""
        self._wsgi = get_wsgi_application()
        # Imports every view, and keeps the collector off it all, so that both processes share that memory.
        reverse("health")
        gc.freeze()
        # An arriving request waits this long for the interpreter before its time is noted.
        sys.setswitchinterval(0.002)
        self.side = Side(self._wsgi)
        # Each request leaves cycles that hold its page. Left for long, those of a rush would grow the heap.
        gc.set_threshold(5_000, 5, 50)
        self._board, self._counts = board, board.rows()[number]
        self._counts.take_over(os.getpid(), self.side.process_id)
        self._saves: deque[tuple[Call, asyncio.Future[Reply]]] = deque()
        self.lane = Lane(_PATIENCE_SECONDS, _SPARES, connections.close_all)

    def __rsgi_init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        loop.run_until_complete(self.side.connect())
        self._tasks = [loop.create_task(self._end_with_the_side()), loop.create_task(keep_warm(self.lane))]

    def __rsgi_del__(self, loop: asyncio.AbstractEventLoop) -> None:
        for task in self._tasks:
            task.cancel()
        loop.run_until_complete(asyncio.wait(self._tasks))

    async def _end_with_the_side(self) -> None:
        """The server then starts both anew. Forking again would be unsafe beside running threads."""
        await self.side.listen()
        logger.error("The side process has died.")
        await self._worked_off()
        os.kill(os.getpid(), signal.SIGTERM)
        # The server now takes no connection, and would wait for ever for a caller that halts in mid-request.
        await asyncio.sleep(_LAST_ANSWERS_SECONDS)
        await self._worked_off()
        os._exit(1)

    async def _worked_off(self) -> None:
        give_up = time.monotonic() + _LAST_WORK_SECONDS
        while len(self.lane) and time.monotonic() < give_up:
            await asyncio.sleep(_PATIENCE_SECONDS)

    async def __rsgi__(self, scope: Scope, protocol: HTTPProtocol) -> None:
        environ, spool = _environ(scope), Spool()
        try:
            if await _receive(environ, protocol, spool):
                environ |= {"CONTENT_LENGTH": str(spool.size), ARRIVED: time.monotonic()}
                reply = await self._counted(Call(environ, spool.body()))
            else:
                limit = settings.LARGEST_REQUEST // 10**6
                reply = Reply.plain(413, f"Zu groß: höchstens {limit} MB. Too large: at most {limit} MB.")
            self._send(reply, protocol)
        except (ProtocolClosed, ProtocolError):
            with suppress(ProtocolClosed, ProtocolError):
                self._send(_BROKEN_OFF, protocol)
        finally:
            spool.discard()

    async def _counted(self, call: Call) -> Reply:
        # Metrics must still come when the side process is stuck.
        rank = Rank.CLOCK if is_scrape(call) else rank_of(call)
        lane = SIDE if rank is None else rank.value
        self._counts.pending(lane, 1)
        try:
            reply = await self._answer(call, rank)
        finally:
            self._counts.pending(lane, -1)
        now = time.monotonic()
        begun = reply.begun or now
        self._counts.answered(lane, reply.status, begun - call.environ[ARRIVED], now - begun)
        return reply

    async def _answer(self, call: Call, rank: Rank | None) -> Reply:
        if rank is None:
            return await self.side.answer(call)
        # A save is made even if its caller has given up waiting.
        reply: asyncio.Future[Reply] = self._loop.create_future()
        if may_share_a_commit(call):
            self._saves.append((call, reply))
            self.lane.submit(rank, self._save_together)
        elif is_short(call.environ):
            self.lane.submit(rank, lambda: self._deliver([reply], answer_saves(self._wsgi, [call])))
        elif is_scrape(call):
            self.lane.submit(rank, lambda: self._deliver([reply], [scrape(self._board)]))
        else:
            self.lane.submit(rank, lambda: self._deliver([reply], [answer(self._wsgi, call)]))
        return await reply

    def _save_together(self) -> None:
        """The busier the hall, the cheaper a save. Of many, half stay as work while the rest are answered."""
        count = min(max(4, len(self._saves) // 2), _SAVES_TOGETHER)
        batch: list[tuple[Call, asyncio.Future[Reply]]] = []
        with suppress(IndexError):
            while len(batch) < count:
                batch.append(self._saves.popleft())
        if batch:
            calls, waiting = zip(*batch, strict=True)
            self._deliver(waiting, answer_saves(self._wsgi, calls))

    def _deliver(self, waiting: Sequence[asyncio.Future[Reply]], replies: Sequence[Reply]) -> None:
        def deliver() -> None:
            for future, reply in zip(waiting, replies, strict=True):
                if not future.cancelled():
                    future.set_result(reply)

        self._loop.call_soon_threadsafe(deliver)

    def _send(self, reply: Reply, protocol: HTTPProtocol) -> None:
        if isinstance(reply.body, bytes):
            protocol.response_bytes(reply.status, reply.headers, reply.body)
        else:
            self._loop.call_later(_FILE_KEPT_SECONDS, os.unlink, reply.body)
            protocol.response_file(reply.status, reply.headers, reply.body)


async def _receive(environ: dict[str, Any], protocol: HTTPProtocol, spool: Spool) -> bool:
    """False if the body is too large. One that breaks off raises, so that half an answer is never saved."""
    announced = int(environ.get("CONTENT_LENGTH") or 0)
    if announced > settings.LARGEST_REQUEST:
        return False
    if 0 < announced <= LARGEST_IN_MEMORY:
        spool.write(await protocol())
    elif announced or "HTTP_TRANSFER_ENCODING" in environ:
        has_ended = False
        async for chunk in protocol:
            # Granian gives an empty chunk at the end, and another before it in place of an error.
            if has_ended:
                raise ProtocolClosed
            has_ended = not chunk
            spool.write(chunk)
            if spool.size > settings.LARGEST_REQUEST:
                return False
    if spool.size < announced:
        raise ProtocolClosed
    return True


def _environ(scope: Scope) -> dict[str, Any]:
    host, _, port = scope.server.rpartition(":")
    environ: dict[str, Any] = {
        "REQUEST_METHOD": scope.method,
        "SCRIPT_NAME": "",
        "PATH_INFO": scope.path.encode().decode("latin-1"),
        "QUERY_STRING": scope.query_string.encode().decode("latin-1"),
        "SERVER_NAME": host,
        "SERVER_PORT": port,
        "SERVER_PROTOCOL": f"HTTP/{scope.http_version}",
        "REMOTE_ADDR": scope.client.rpartition(":")[0].strip("[]"),
        "wsgi.url_scheme": scope.scheme,
    }
    if scope.authority:
        environ["HTTP_HOST"] = scope.authority
    for name, value in scope.headers.items():
        # `X_Forwarded_For` would pass for the header that the proxy sets.
        if "_" not in name:
            key = name.upper().replace("-", "_")
            key = key if key in ("CONTENT_TYPE", "CONTENT_LENGTH") else f"HTTP_{key}"
            is_repeated = key in environ and key not in ("HTTP_HOST", "CONTENT_LENGTH")
            environ[key] = (
                f"{environ[key]}{';' if name == 'cookie' else ','}{value}" if is_repeated else value
            )
    return environ
