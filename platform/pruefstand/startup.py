"""What a command makes sure of before it relies on the database or on Redis."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.core.management import call_command
from django.db import DatabaseError, connection

from pruefstand import data_folder
from pruefstand.environment import SettingError

logger = logging.getLogger(__name__)

# Any number that nothing else in the database locks.
_SETUP_LOCK = 0x70727565


def require_database() -> None:
    if connection.vendor == "sqlite":
        data_folder.prepare(settings.DATA_FOLDER)
    # Reading the key creates it, so that a folder which cannot keep it shows now and not on the first page.
    str(settings.SECRET_KEY)
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        cause = str(error).splitlines()[0]
        if connection.vendor == "sqlite":
            raise data_folder.DataFolderError(settings.DATA_FOLDER, cause) from error
        cure = "Check that PostgreSQL runs, and the host, port, user, password and database name."
        raise SettingError("DATABASE_URL", f"{cause}. {cure}") from error


def prepare_database() -> None:
    """For commands that may run before the first `serve`, or just after an upgrade."""
    require_database()
    call_command("migrate", verbosity=0)


def check_redis() -> None:
    """A Redis that refuses us is a wrong setting. One that is down must not keep an exam from starting."""
    if not settings.REDIS_URL:
        return
    import redis

    try:
        with redis.Redis.from_url(settings.REDIS_URL, socket_connect_timeout=2, socket_timeout=2) as client:
            client.ping()
    except (redis.AuthenticationError, redis.ResponseError, TypeError, ValueError) as error:
        cure = "Redis refuses it. Check the password, the number of the database and any options."
        raise SettingError("REDIS_URL", cure) from error
    except redis.RedisError:
        logger.warning("Nothing answers at REDIS_URL. Check its host and port. Jobs wait until Redis is up.")


@contextmanager
def one_server_at_a_time() -> Iterator[None]:
    """Servers that start together on one PostgreSQL take turns to migrate and to load the bank."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_SETUP_LOCK])
    try:
        yield
    finally:
        # Ending the session frees its lock.
        connection.close()
