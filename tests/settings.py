"""The real settings on a throw-away data folder."""

import atexit
import os
import shutil
import tempfile

os.environ["PRUEFSTAND_DATA"] = tempfile.mkdtemp(prefix="pruefstand-test-")
# Playwright runs an event loop in the test's thread, which Django takes for async code.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"

from pruefstand.settings import *  # noqa: F403
from pruefstand.settings import DATA_FOLDER, DATABASES

atexit.register(shutil.rmtree, DATA_FOLDER, ignore_errors=True)
# A file and not memory, so that threads lock as they do in production.
DATABASES["default"]["TEST"] = {"NAME": str(DATA_FOLDER / "test.sqlite3")}
DATABASES["default"]["CONN_MAX_AGE"] = 0
DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
