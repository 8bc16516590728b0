"""A throw-away installation, and code run inside it."""

import json
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from tests.servers import Postgres, environment, evaluate

Env = dict[str, str]


@contextmanager
def installation(database: str = "SQLite") -> Iterator[Env]:
    with ExitStack() as stack:
        settings = {}
        if database == "PostgreSQL":
            settings["DATABASE_URL"] = stack.enter_context(Postgres(durable=True)).new_database()
        yield environment(stack.enter_context(tempfile.TemporaryDirectory()), **settings)


def scene(env: Env, name: str, *arguments: Any) -> Any:
    """Calls a function of `scenes` in a process of its own."""
    code = f"import json; from benchmarks import scenes; print(json.dumps(scenes.{name}(*{arguments!r})))"
    return json.loads(evaluate(env, code))
