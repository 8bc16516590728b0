"""Safe Exam Browser: an exam's configuration, its Config Key, and the hash that a request carries."""

import plistlib
import re
from base64 import b32encode, b64encode
from collections.abc import Mapping
from datetime import datetime
from functools import lru_cache
from hashlib import sha256
from typing import Any

from django.urls import reverse
from django.utils.crypto import salted_hmac

from pruefstand.assignments.models import Assignment

HEADER = "X-SafeExamBrowser-ConfigKeyHash"

# A change here changes every exam's Config Key, and shuts out whoever is writing one.
_SETTINGS = {
    "allowBrowsingBackForward": False,
    "allowPreferencesWindow": False,
    "allowQuit": True,
    "allowSpellCheck": False,
    "browserWindowAllowReload": True,
    # The modern engine on macOS and iOS, which sends no header. See `static/js/exam-browser.js`.
    "browserWindowWebView": 3,
    # With its cookies, a restarted browser is still the same device.
    "examSessionClearCookiesOnEnd": False,
    "examSessionClearCookiesOnStart": False,
    # Links open in the same window.
    "newBrowserWindowByLinkPolicy": 1,
    "quitURLConfirm": True,
    # Text that is not saved yet outlasts a restart.
    "removeBrowserProfile": False,
    "removeLocalStorage": False,
    "sendBrowserExamKey": True,
    "showReloadButton": True,
    "showTaskBar": True,
}


def config_key(settings: Mapping[str, Any]) -> str:
    kept = {name: value for name, value in settings.items() if name != "originatorVersion"}
    return sha256(_seb_json(kept).encode()).hexdigest()


def _seb_json(value: Any) -> str:
    """Unlike JSON, it escapes nothing."""
    match value:
        case Mapping():
            names = sorted(value, key=lambda name: (name.lower(), name.swapcase()))
            entries = ((name, _seb_json(value[name])) for name in names)
            return "{" + ",".join(f'"{name}":{text}' for name, text in entries if text != "{}") + "}"
        case list():
            return "[" + ",".join(map(_seb_json, value)) + "]"
        case bytes():
            return f'"{b64encode(value).decode()}"'
        case datetime():
            return f'"{value.isoformat()}"'
        case str():
            return f'"{value}"'
    return str(value).lower()


def request_hash(url: str, key: str) -> str:
    return sha256((url.partition("#")[0] + key).encode(errors="replace")).hexdigest()


def configuration(assignment: Assignment, origin: str) -> bytes:
    """An unencrypted `.seb` file."""
    return plistlib.dumps(_settings(origin, assignment.course_id, assignment.pk))


def accepted_keys(assignment: Assignment, origin: str) -> list[str]:
    """Keys that the instructor has pasted take the place of ours."""
    return pasted_keys(assignment.config_keys) or [_own_key(origin, assignment.course_id, assignment.pk)]


def pasted_keys(text: str) -> list[str]:
    return re.findall(r"[^\s,;]+", text.lower())


def quit_password(assignment_id: int) -> str:
    """Long and not chosen by a person, since every candidate gets its unsalted hash."""
    return _secret("quit", assignment_id)[:12]


def configuration_path(assignment: Assignment) -> str:
    """The browser fetches it before anybody has signed in, so it is the address that is secret."""
    arguments = [assignment.course_id, assignment.pk, _secret("file", assignment.pk)[:20]]
    return reverse("assignments:exam-browser", args=arguments)


def launch_url(assignment: Assignment, origin: str) -> str:
    """`seb://` or `sebs://`, which opens the installed browser."""
    return origin.replace("http", "seb", 1) + configuration_path(assignment)


def proof_path(assignment: Assignment, device: str) -> str:
    """The page whose hash stands in for the header. That hash is of no use to another device."""
    return f"{assignment.get_absolute_url()}?device={device}"


@lru_cache(maxsize=256)
def _own_key(origin: str, course_id: int, assignment_id: int) -> str:
    return config_key(_settings(origin, course_id, assignment_id))


def _settings(origin: str, course_id: int | None, assignment_id: int) -> dict[str, Any]:
    return _SETTINGS | {
        "startURL": origin + reverse("assignments:detail", args=[course_id, assignment_id]),
        "quitURL": origin + reverse("assignments:quit", args=[course_id, assignment_id]),
        "hashedQuitPassword": sha256(quit_password(assignment_id).encode()).hexdigest(),
    }


def _secret(purpose: str, assignment_id: int) -> str:
    digest = salted_hmac(f"exam-browser:{purpose}", str(assignment_id), algorithm="sha256").digest()
    return b32encode(digest).decode().lower()
