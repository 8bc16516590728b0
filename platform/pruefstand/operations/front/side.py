"""The process beside each web process, for everything that may be slow. It yields the processor to saves."""

import asyncio
import os
import pickle
import signal
import socket
import struct
import threading
from functools import partial
from itertools import count
from typing import NoReturn

from django.db import connections

from pruefstand.operations.front.calls import FAILED, Call, Reply, Wsgi, answer
from pruefstand.operations.front.lane import Lane
from pruefstand.operations.memory import share_one_heap
from pruefstand.priority import PAGE_AND_JOB_NICENESS, give_way

_LENGTH = struct.Struct("!I")
# Longer than a sign-in, which needs 19 MB for its hash.
_PATIENCE_SECONDS = 0.25
_SPARES = 4


def _frame(number: int, content: Call | Reply) -> bytes:
    data = pickle.dumps((number, content))
    return _LENGTH.pack(len(data)) + data


class Side:
    def __init__(self, wsgi: Wsgi) -> None:
        """It forks, so no thread and no connection to the database may exist yet."""
        self._socket, theirs = socket.socketpair()
        self._numbers = count()
        self._waiting: dict[int, asyncio.Future[Reply]] = {}
        self._writer: asyncio.StreamWriter | None = None
        self.process_id = os.fork()
        if self.process_id == 0:
            self._socket.close()
            _serve(wsgi, theirs)
        theirs.close()

    def __len__(self) -> int:
        """How many requests it has not answered yet."""
        return len(self._waiting)

    async def connect(self) -> None:
        self._reader, self._writer = await asyncio.open_connection(sock=self._socket)

    async def listen(self) -> None:
        """Returns when the process has died."""
        try:
            while True:
                (length,) = _LENGTH.unpack(await self._reader.readexactly(_LENGTH.size))
                number, reply = pickle.loads(await self._reader.readexactly(length))
                self._waiting.pop(number).set_result(reply)
        except (asyncio.IncompleteReadError, OSError):
            self._writer = None
            while self._waiting:
                self._waiting.popitem()[1].set_result(FAILED)

    async def answer(self, call: Call) -> Reply:
        if self._writer is None:
            return FAILED
        number = next(self._numbers)
        reply: asyncio.Future[Reply] = asyncio.get_running_loop().create_future()
        self._waiting[number] = reply
        self._writer.write(_frame(number, call))
        return await asyncio.shield(reply)


def _serve(wsgi: Wsgi, channel: socket.socket) -> NoReturn:
    """Until the web process is gone, however it ended."""
    try:
        # A signal to the whole group must not cut off what the web process is still waiting for.
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        for number in (signal.SIGTERM, signal.SIGHUP):
            # Unlike SIG_IGN, this does not pass to the programs that it starts.
            signal.signal(number, lambda *_: None)
        give_way(PAGE_AND_JOB_NICENESS)
        share_one_heap()
        lane, sending = Lane(_PATIENCE_SECONDS, _SPARES, connections.close_all), threading.Lock()

        def work(number: int, call: Call) -> None:
            frame = _frame(number, answer(wsgi, call))
            with sending:
                channel.sendall(frame)

        incoming = channel.makefile("rb")
        while head := incoming.read(_LENGTH.size):
            lane.submit(0, partial(work, *pickle.loads(incoming.read(*_LENGTH.unpack(head)))))
    finally:
        os._exit(0)
