"""Hands trees to SymPy. It works in a process of its own, so its time is bounded in any thread."""

import atexit
import json
import math
import os
import selectors
import subprocess
import sys
import threading
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import Any

from exercises.formula.algebra.symbols import FormulaSymbol, Symbols
from exercises.formula.algebra.terms import number, tidy
from exercises.formula.functions import FUNCTIONS
from exercises.formula.tree import Call, Name, Node, Number, Operation, Undefined

# Of processor time, so that a busy server gets the same results as an idle one.
SECONDS = 3.0
_WALL_SECONDS = 60
OVERRUN = "runs out of time or memory"


class TooHard(Undefined):
    """The result may exist, but was not found in time."""


class _Process:
    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        self.lock = threading.Lock()
        self.running: subprocess.Popen[bytes] | None = None

    def answer(self, line: bytes) -> bytes:
        """Empty if the process ran out of time or memory."""
        with self.lock:
            if self.running is None or self.running.poll() is not None:
                self.stop()
                self.running = subprocess.Popen(
                    [sys.executable, "-P", str(Path(__file__).with_name("sympy_process.py"))],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    # The order of a set must not change the form of a result.
                    env=os.environ | {"PYTHONHASHSEED": "0"},
                )
            jobs, results, answer = self.running.stdin, self.running.stdout, b""
            assert jobs is not None
            assert results is not None
            try:
                with suppress(BrokenPipeError), selectors.DefaultSelector() as waiting:
                    jobs.write(line + b"\n")
                    jobs.flush()
                    waiting.register(results, selectors.EVENT_READ)
                    answer = results.readline() if waiting.select(_WALL_SECONDS) else b""
            finally:
                # Its late answer must not be taken for that of the next job.
                if not answer.endswith(b"\n"):
                    self.stop()
            return answer if answer.endswith(b"\n") else b""

    def stop(self) -> None:
        if self.running is not None:
            with suppress(OSError), self.running as running:
                running.kill()
            self.running = None


_PROCESS = _Process()
atexit.register(_PROCESS.stop)
os.register_at_fork(after_in_child=_PROCESS.forget)


def computed(job: str, operands: tuple[Node, ...], symbols: Symbols) -> tuple[Node, ...]:
    """Raises `Undefined` where there is no result in our functions, and `TooHard` after `SECONDS`."""
    outcome = _outcome(job, operands, symbols)
    if outcome is None:
        raise TooHard(f"{job} {OVERRUN} ({SECONDS:g} s, 1 GB)")
    if isinstance(outcome, str):
        raise Undefined(f"{job}: {outcome}")
    return outcome


@lru_cache(maxsize=8192)
def _outcome(job: str, operands: tuple[Node, ...], symbols: Symbols) -> tuple[Node, ...] | str | None:
    known = {symbol.name: _assumptions(symbol) for symbol in symbols}
    answer = _PROCESS.answer(json.dumps([SECONDS, job, [*map(_listed, operands)], known]).encode())
    if not answer:
        return None
    try:
        outcome = json.loads(answer)
        return outcome.get("error") or tuple(tidy(_tree(result)) for result in outcome["results"])
    except (ArithmeticError, RecursionError) as error:
        return str(error)


def _assumptions(symbol: FormulaSymbol) -> dict[str, bool]:
    facts = {
        "real": True,
        "integer": symbol.whole,
        "positive": symbol.range[0] > 0 and (symbol.has_range or symbol.whole),
        "nonnegative": symbol.range[0] == 0,
    }
    return {name: True for name, holds in facts.items() if holds}


def _listed(node: Node) -> list[Any]:
    match node:
        case Number(value):
            return (
                ["number", *Fraction(repr(value)).as_integer_ratio()]
                if math.isfinite(value)
                else ["infinity"]
            )
        case Name(name):
            return ["name", name]
        case Operation(head, operands) | Call(head, operands):
            return [head, *map(_listed, operands)]
    raise AssertionError(node)


def _tree(listed: list[Any]) -> Node:
    head, *rest = listed
    if head == "number":
        return Operation("/", (number(rest[0]), number(rest[1])))
    if head == "name":
        return Name(rest[0])
    return (Call if head in FUNCTIONS else Operation)(head, tuple(map(_tree, rest)))
