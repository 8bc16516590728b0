"""A cache in Redis that no page depends on."""

import logging
import time
from collections.abc import Callable
from typing import Any

from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from redis import RedisError

logger = logging.getLogger(__name__)

_SECONDS_BEFORE_RETRY = 10


def _forgiving(name: str) -> Callable[..., Any]:
    def call(self: "ForgivingRedisCache", *arguments: Any, **options: Any) -> Any:
        if time.monotonic() >= self.retry_at:
            try:
                return getattr(RedisCache, name)(self, *arguments, **options)
            except RedisError:
                logger.warning("Redis does not answer. This process uses its own cache for now.")
                self.retry_at = time.monotonic() + _SECONDS_BEFORE_RETRY
        return getattr(LocMemCache("while-redis-is-down", {}), name)(*arguments, **options)

    return call


class ForgivingRedisCache(RedisCache):
    """While Redis is down, each process falls back on its own memory."""

    retry_at = float("-inf")

    add = _forgiving("add")
    get = _forgiving("get")
    set = _forgiving("set")
    touch = _forgiving("touch")
    delete = _forgiving("delete")
    has_key = _forgiving("has_key")
    incr = _forgiving("incr")
    get_many = _forgiving("get_many")
    set_many = _forgiving("set_many")
    delete_many = _forgiving("delete_many")
    clear = _forgiving("clear")
