"""Every refusal of the API has one shape."""

import logging
from collections.abc import Iterator, Mapping
from typing import Any

from django.core.exceptions import PermissionDenied, RequestDataTooBig, ValidationError
from django.db import InterfaceError, OperationalError
from django.http import Http404
from django.utils.translation import gettext_lazy as _
from rest_framework import exceptions, serializers
from rest_framework.response import Response
from rest_framework.views import exception_handler

from exercises.notation.problems import ExerciseError
from pruefstand.assignments.admission.checks import Obstacle
from pruefstand.assignments.admission.gate import TurnedAway
from pruefstand.assignments.errors import Refused

logger = logging.getLogger(__name__)


class ProblemSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="For programs.")
    message = serializers.CharField(help_text="For people, in the language of `Accept-Language`.")
    details = serializers.DictField(
        child=serializers.ListField(child=serializers.CharField()), help_text="What is wrong, by field."
    )


class ErrorSerializer(serializers.Serializer[Any]):
    error = ProblemSerializer()


class Conflict(exceptions.APIException):
    status_code, default_code = 409, "refused"


class Outdated(exceptions.APIException):
    status_code, default_code = 410, "outdated"
    default_detail = _("This version of the exercise can no longer be computed.")


class TooLarge(exceptions.APIException):
    status_code, default_code = 413, "too_large"
    default_detail = _("A request may hold 2 MB at most.")


class Unavailable(exceptions.APIException):
    status_code, default_code = 503, "unavailable"
    default_detail = _("The database does not answer. Please try again.")


def error_response(exception: Exception, context: dict[str, Any]) -> Response:
    error = _as_api_error(exception)
    response = exception_handler(error, context)
    assert response is not None
    if isinstance(error.detail, str):
        code, message, details = error.detail.code, str(error.detail), {}
    else:
        details = _by_field(error.detail)
        code = error.default_code
        message = " ".join(f"{name}: {text}" if name else text for name in details for text in details[name])
        details.pop("", None)
    if isinstance(exception, TurnedAway) and exception.obstacle == Obstacle.DEVICE:
        details["tag"] = [exception.caller.tag]
    response.data = {"error": {"code": code, "message": message, "details": details}}
    return response


def _as_api_error(error: Exception) -> exceptions.APIException:
    match error:
        case exceptions.APIException():
            return error
        case RequestDataTooBig():
            return TooLarge()
        case Http404():
            return exceptions.NotFound()
        case TurnedAway():
            return exceptions.PermissionDenied(str(error), error.obstacle.value)
        case PermissionDenied():
            return exceptions.PermissionDenied(str(error) or None)
        case ValidationError() if getattr(error, "code", "") == "throttled":
            return exceptions.Throttled(detail=error.messages[0])
        case ValidationError():
            return exceptions.ValidationError(serializers.as_serializer_error(error))
        case Refused():
            return Conflict(str(error))
        case ExerciseError():
            return Outdated()
    logger.error("A request to the API failed.", exc_info=error)
    return (
        Unavailable() if isinstance(error, OperationalError | InterfaceError) else exceptions.APIException()
    )


def _by_field(detail: Any) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path, text in _leaves(detail, ()):
        found.setdefault(".".join(step for step in path if step != "non_field_errors"), []).append(text)
    return found


def _leaves(detail: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(detail, str):
        yield path, str(detail)
        return
    for key, inner in detail.items() if isinstance(detail, Mapping) else enumerate(detail):
        is_message = isinstance(inner, str) and isinstance(detail, list)
        yield from _leaves(inner, path if is_message else (*path, str(key)))
