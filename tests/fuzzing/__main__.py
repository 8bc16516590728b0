"""`python -m tests.fuzzing TARGET COUNT [SEED]` mutates sound inputs, under a cap on memory and time."""

import re
import resource
import signal
import sys
import traceback
from io import BytesIO
from random import Random
from zipfile import ZipFile

from tests.fuzzing.targets import TARGETS

MEMORY_BYTES = 2**30
CPU_SECONDS_AN_INPUT = 10
MOST_BYTES = 100_000
NUMBERS = [
    "0",
    "-1",
    "1e308",
    "1e-320",
    "1e999",
    "9" * 400,
    ".nan",
    ".inf",
    "0.0000001",
    "1000000000",
    "٣",
    "²",
]
PIECES = [
    *NUMBERS,
    *"()[]{}<>$^*/\\|;:,.=~#%&'\"-+!?@_\n\t\0é\u202e\U0001f529",
    *[
        "^9^9^9",
        "/0",
        "**",
        "[]",
        "{}",
        "null",
        "true",
        "&a [*a]",
        "!!binary",
        "<<",
        "&#0;",
        "<![CDATA[",
        "\\frac",
    ],
    *[" if ", " else ", "sqrt(", "tan(90 [deg])", "ln(0)", " [mm]", " [mm^99]", "°C", "%", "e", "×10^"],
]
TOKEN = re.compile(rb"[A-Za-z_][\w.]*|\d+(?:\.\d+)?|[^\s]")


class OutOfTime(BaseException):
    pass


def mutated(data, seeds, chance):
    if data.startswith(b"PK") and chance.random() < 0.8:
        return with_a_member_mutated(data, seeds, chance)
    for _ in range(chance.choice((1, 1, 1, 2, 4))):
        tokens = [match.span() for match in TOKEN.finditer(data)] or [(0, 0)]
        way = chance.randrange(8)
        numbers = [span for span in tokens if data[span[0] : span[0] + 1].isdigit()]
        start, end = chance.choice(numbers if way < 2 and numbers else tokens)
        piece = chance.choice(NUMBERS if way < 2 else PIECES).encode()
        if way == 3:
            end = start
        elif way == 4:
            piece, end = b"", chance.choice((end, data.find(b"\n", end) + 1 or end))
        elif way == 5:
            piece = chance.choice(TOKEN.findall(chance.choice(seeds)) or [b""])
        elif way == 6:
            piece = data[start : end + chance.randrange(12)][:100] * chance.choice((2, 30, 3000))
        elif way == 7:
            piece = chance.choice((piece * 2000, chance.randbytes(2)))
        data = (data[:start] + piece + data[end:])[:MOST_BYTES]
    return data


def with_a_member_mutated(data, seeds, chance):
    with ZipFile(BytesIO(data)) as before, ZipFile(stream := BytesIO(), "w") as after:
        chosen = chance.choice(before.namelist())
        for name in before.namelist():
            after.writestr(
                name, mutated(before.read(name), seeds, chance) if name == chosen else before.read(name)
            )
    return stream.getvalue()


def stop(*_):
    raise OutOfTime


def main(name, count, seed="1"):
    make_seeds, target = TARGETS[name]
    seeds = [each.encode() if isinstance(each, str) else each for each in make_seeds()]
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    signal.signal(signal.SIGVTALRM, stop)
    places = set()
    for number in range(int(count)):
        chance = Random(f"{seed} {number}")
        data = mutated(original := chance.choice(seeds), seeds, chance)
        signal.setitimer(signal.ITIMER_VIRTUAL, CPU_SECONDS_AN_INPUT)
        try:
            target(data)
        except KeyboardInterrupt:
            raise
        except BaseException as error:
            own = [f for f in traceback.extract_tb(error.__traceback__) if "site-packages" not in f.filename]
            if (place := f"{type(error).__name__} at {own[-1].filename}:{own[-1].lineno}") not in places:
                places.add(place)
                at = next((i for i, (a, b) in enumerate(zip(data, original, strict=False)) if a != b), 0)
                print(
                    f"{place}: {str(error)[:100]!r}, input {number}: {data[max(at - 50, 0) : at + 60]}",
                    flush=True,
                )
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
    print(f"{count} inputs, {len(places)} findings")
    sys.exit(bool(places))


main(*sys.argv[1:])
