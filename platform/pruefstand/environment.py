"""Reads the operator's settings. A wrong one is named with its cure, and its value is never repeated."""

import os
from difflib import get_close_matches
from email.utils import parseaddr
from ipaddress import IPv4Network, IPv6Network, ip_network
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, parse_qsl, unquote, urlsplit
from zoneinfo import ZoneInfo

NAMES = (
    "DATABASE_URL",
    "REDIS_URL",
    "PRUEFSTAND_DATA",
    "PRUEFSTAND_URL",
    "PRUEFSTAND_PROXIES",
    "PRUEFSTAND_SECRET_KEY",
    "PRUEFSTAND_EMAIL_URL",
    "PRUEFSTAND_EMAIL_FROM",
    "PRUEFSTAND_TIME_ZONE",
    "PRUEFSTAND_LOG_LEVEL",
    "PRUEFSTAND_METRICS_TOKEN",
    "PRUEFSTAND_JOB_LEASE_SECONDS",
    "PRUEFSTAND_API_REQUESTS_A_MINUTE",
    "PRUEFSTAND_GUEST_PRACTICE",
    "PRUEFSTAND_SIGN_UP",
    "PRUEFSTAND_OIDC_ISSUER",
    "PRUEFSTAND_OIDC_CLIENT_ID",
    "PRUEFSTAND_OIDC_CLIENT_SECRET",
    "PRUEFSTAND_OIDC_NAME",
)
_PREFIX = "PRUEFSTAND_"
_MAIL_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


class SettingError(Exception):
    def __init__(self, name: str, cure: str) -> None:
        super().__init__(f"{name} is wrong: {cure}")


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def refuse_misspelt_names() -> None:
    """Only near misses, since container platforms invent variables with our prefix."""
    endings = {name.removeprefix(_PREFIX): name for name in NAMES}
    for name in os.environ.keys() - NAMES:
        close = get_close_matches(name.removeprefix(_PREFIX).upper(), endings, n=1, cutoff=0.8)
        if name.startswith(_PREFIX) and close:
            raise SettingError(name, f"there is no such setting. Did you mean {endings[close[0]]}?")


def one_of(name: str, choices: tuple[str, ...], default: str) -> str:
    value = text(name, default).lower()
    if value not in choices:
        raise SettingError(name, f"choose one of {', '.join(choices)}.")
    return value


def is_open(name: str) -> bool:
    return one_of(name, ("open", "closed"), "open") == "open"


def whole_number(name: str, low: int, high: int, default: int) -> int:
    value = text(name, str(default))
    if not (value.isdecimal() and low <= int(value) <= high):
        raise SettingError(name, f"give a whole number from {low} to {high}.")
    return int(value)


def address(
    name: str, schemes: tuple[str, ...], example: str, *, needs_host: bool = True
) -> SplitResult | None:
    if not (value := text(name)):
        return None
    try:
        parts = urlsplit(value)
        is_sound = parts.scheme in schemes and parts.port != 0 and not parts.fragment
    except ValueError:
        is_sound = False
    if not is_sound or (needs_host and not parts.hostname):
        encoding = " Percent-encode signs such as / # ? in a password." if "@" in example else ""
        raise SettingError(name, f"write it like {example}.{encoding}")
    return parts


def public_url() -> str:
    example = "https://pruefstand.example.edu"
    parts = address("PRUEFSTAND_URL", ("https", "http"), example)
    if parts is None:
        return ""
    if parts.path.strip("/") or parts.query or parts.username:
        raise SettingError("PRUEFSTAND_URL", f"give a host of its own and no path, like {example}.")
    usual_port = ":443" if parts.scheme == "https" else ":80"
    return f"{parts.scheme}://{parts.netloc.lower().removesuffix(usual_port)}"


def proxies() -> list[IPv4Network | IPv6Network]:
    entries = text("PRUEFSTAND_PROXIES").replace(",", " ").split()
    try:
        return [ip_network(entry, strict=False) for entry in entries]
    except ValueError:
        raise SettingError(
            "PRUEFSTAND_PROXIES", "list addresses or networks, like 127.0.0.1,10.0.0.0/29."
        ) from None


def secret_key() -> str:
    key = text("PRUEFSTAND_SECRET_KEY")
    if key and (len(key) < 50 or len(set(key)) < 5):
        raise SettingError(
            "PRUEFSTAND_SECRET_KEY", "give at least 50 random characters, as `openssl rand -hex 32` prints."
        )
    return key


def metrics_token() -> str:
    token = text("PRUEFSTAND_METRICS_TOKEN")
    if token and not (len(token) >= 20 and token.isascii() and token.isprintable()):
        raise SettingError(
            "PRUEFSTAND_METRICS_TOKEN", "give at least 20 ASCII characters, as `openssl rand -hex 24` prints."
        )
    return token


def time_zone() -> str:
    name = text("PRUEFSTAND_TIME_ZONE", "Europe/Berlin")
    try:
        return ZoneInfo(name).key
    except (KeyError, ValueError, OSError):
        raise SettingError("PRUEFSTAND_TIME_ZONE", "give a name such as Europe/Berlin.") from None


def redis_url() -> str:
    example = "redis://:PASSWORD@localhost:6379/0"
    parts = address("REDIS_URL", ("redis", "rediss"), example)
    if parts and not (parts.path.strip("/") or "0").isdecimal():
        raise SettingError("REDIS_URL", f"end it with the number of a database, like {example}.")
    return text("REDIS_URL")


def is_safe_url(url: str) -> bool:
    """Whether secrets may be sent there: over TLS, or within this machine."""
    try:
        parts = urlsplit(url)
        is_local = parts.scheme == "http" and parts.hostname in ("127.0.0.1", "localhost")
        return bool(parts.hostname) and parts.port != 0 and (parts.scheme == "https" or is_local)
    except ValueError:
        return False


def oidc() -> dict[str, Any]:
    """The provider as django-allauth takes it, or nothing."""
    values = {name: text(f"{_PREFIX}OIDC_{name}") for name in ("ISSUER", "CLIENT_ID", "CLIENT_SECRET")}
    if not any(values.values()):
        return {}
    for name in (name for name, value in values.items() if not value):
        raise SettingError(f"{_PREFIX}OIDC_{name}", "set it too, as the provider has registered it.")
    if not is_safe_url(values["ISSUER"]):
        raise SettingError("PRUEFSTAND_OIDC_ISSUER", "write it like https://login.example.edu.")
    issuer = values["ISSUER"].removesuffix("/.well-known/openid-configuration").rstrip("/")
    return {
        "provider_id": "sso",
        "name": text("PRUEFSTAND_OIDC_NAME", "Single Sign-on"),
        "client_id": values["CLIENT_ID"],
        "secret": values["CLIENT_SECRET"],
        "settings": {"server_url": issuer, "oauth_pkce_enabled": True},
    }


def database(folder: Path) -> dict[str, Any]:
    example = "postgresql://USER:PASSWORD@localhost:5432/pruefstand"
    parts = address("DATABASE_URL", ("postgresql", "postgres"), example, needs_host=False)
    if parts is None:
        return _sqlite(folder / "pruefstand.sqlite3")
    if not parts.path.strip("/"):
        raise SettingError("DATABASE_URL", f"end it with the name of the database, like {example}.")
    return {
        "ENGINE": "django.db.backends.postgresql",
        "NAME": unquote(parts.path.strip("/")),
        "USER": unquote(parts.username or ""),
        "PASSWORD": unquote(parts.password or ""),
        "HOST": unquote(parts.hostname or ""),
        "PORT": parts.port or "",
        "CONN_MAX_AGE": None,
        "CONN_HEALTH_CHECKS": True,
        # Only the statements of `rows` are prepared, since Django's cursor fills in the values itself.
        "OPTIONS": {"connect_timeout": 5, **dict(parse_qsl(parts.query)), "prepare_threshold": 2},
    }


def _sqlite(file: Path) -> dict[str, Any]:
    return {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": file,
        "CONN_MAX_AGE": None,
        "OPTIONS": {
            # Writers queue when they begin, where waiting is safe, and a commit survives a power cut.
            "transaction_mode": "IMMEDIATE",
            "timeout": 20,
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        },
    }


def mail() -> dict[str, Any]:
    """Django's mail settings. Without a mail server, only a trial on one's own machine prints its mail."""
    example = "smtp+starttls://USER:PASSWORD@mail.example.edu:587"
    parts = address("PRUEFSTAND_EMAIL_URL", tuple(_MAIL_PORTS), example)
    if parts is None:
        # A mail holds a link that signs its reader in, and a public server's output is a log.
        backend = "dummy" if public_url() else "console"
        return {"EMAIL_BACKEND": f"django.core.mail.backends.{backend}.EmailBackend", "SENDS_MAIL": False}
    sender = text("PRUEFSTAND_EMAIL_FROM")
    if "@" not in parseaddr(sender)[1]:
        raise SettingError("PRUEFSTAND_EMAIL_FROM", "give the sender's address, like pruefstand@example.edu.")
    return {
        "SENDS_MAIL": True,
        "EMAIL_HOST": parts.hostname,
        "EMAIL_PORT": parts.port or _MAIL_PORTS[parts.scheme],
        "EMAIL_HOST_USER": unquote(parts.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(parts.password or ""),
        "EMAIL_USE_TLS": parts.scheme == "smtp+starttls",
        "EMAIL_USE_SSL": parts.scheme == "smtps",
        "EMAIL_TIMEOUT": 10,
        "DEFAULT_FROM_EMAIL": sender,
    }
