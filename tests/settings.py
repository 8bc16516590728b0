"""The real settings on a throw-away data folder, and on PostgreSQL if TEST_DATABASE_URL is set."""

import atexit
import os
import shutil
import tempfile

from pruefstand.environment import NAMES

for name in NAMES:
    os.environ.pop(name, None)
os.environ["PRUEFSTAND_DATA"] = tempfile.mkdtemp(prefix="pruefstand-test-")
# Playwright runs an event loop in the test's thread, which Django takes for async code.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"
os.environ["DATABASE_URL"] = os.environ.get("TEST_DATABASE_URL", "")

from pruefstand.settings import *  # noqa: E402, F403
from pruefstand.settings import DATA_FOLDER, DATABASES  # noqa: E402

# Commands that a test starts get a database of their own.
del os.environ["DATABASE_URL"]
atexit.register(shutil.rmtree, DATA_FOLDER, ignore_errors=True)
DATABASES["default"]["CONN_MAX_AGE"] = 0
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file and not memory, so that threads lock as they do in production.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
