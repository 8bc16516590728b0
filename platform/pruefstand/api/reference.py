"""The OpenAPI schema, and the page that is generated from it."""

from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils import translation
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator


@cache
def openapi() -> dict[str, Any]:
    with translation.override("en"):
        document: dict[str, Any] = SchemaGenerator().get_schema(public=True)  # type: ignore[no-untyped-call]
    return document


@require_safe
def schema(request: HttpRequest) -> HttpResponse:
    with translation.override("en"):
        return JsonResponse(openapi())


@require_safe
def docs(request: HttpRequest) -> HttpResponse:
    groups: dict[str, list[dict[str, Any]]] = {}
    for path, methods in openapi()["paths"].items():
        for method, entry in methods.items():
            status = min(entry["responses"])
            groups.setdefault(entry["tags"][0], []).append(
                {
                    "method": method.upper(),
                    "path": path,
                    "summary": entry["summary"],
                    "query": [p["name"] for p in entry.get("parameters", ()) if p["in"] == "query"],
                    "takes": _body(entry.get("requestBody", {})),
                    "status": status,
                    "gives": _body(entry["responses"][status]),
                }
            )
    shapes = [
        (name, shape.get("description", ""), _fields(shape))
        for name, shape in openapi()["components"]["schemas"].items()
        if "properties" in shape
    ]
    return render(request, "api/docs.html", {"groups": sorted(groups.items()), "shapes": shapes})


def _body(message: dict[str, Any]) -> str:
    return _type(message.get("content", {}).get("application/json", {}).get("schema", {}))


def _fields(shape: dict[str, Any]) -> list[tuple[str, str, bool, str]]:
    return [
        (name, _type(field), name in shape.get("required", ()), field.get("description", "").split("* `")[0])
        for name, field in shape["properties"].items()
    ]


def _type(schema: dict[str, Any]) -> str:
    if "$ref" in schema:
        name: str = schema["$ref"].rpartition("/")[2]
        target = openapi()["components"]["schemas"][name]
        return name if "properties" in target else _type(target)
    if "enum" in schema:
        words = " | ".join(f'"{value}"' for value in schema["enum"])
    elif inner := schema.get("oneOf") or schema.get("allOf"):
        words = " | ".join(map(_type, inner))
    elif "items" in schema:
        words = f"[{_type(schema['items'])}]"
    elif "additionalProperties" in schema:
        words = f"{{name: {_type(schema['additionalProperties'])}}}"
    else:
        words = schema.get("format", schema.get("type", ""))
    return f"{words} | null" if schema.get("nullable") else words
