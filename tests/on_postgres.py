"""`python -m tests.on_postgres [PYTEST ARGUMENTS]`: the database's tests, on a PostgreSQL of their own."""

import os
import subprocess
import sys

from tests.servers import NotInstalled, Postgres

if __name__ == "__main__":
    try:
        with Postgres() as postgres:
            command = [sys.executable, "-m", "pytest", "--database-only", *sys.argv[1:]]
            ended = subprocess.run(command, env=os.environ | {"TEST_DATABASE_URL": postgres.new_database()})
    except NotInstalled as error:
        sys.exit(str(error))
    sys.exit(ended.returncode)
