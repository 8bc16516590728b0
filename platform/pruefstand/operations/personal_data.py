"""Everything that is stored about one person, as the apps name it: to hand it over, or to erase it."""

from importlib import import_module
from typing import Any

from django.apps import apps
from django.db import transaction
from django.db.models import Q
from django.utils.module_loading import module_has_submodule

from pruefstand.accounts.models import User
from pruefstand.accounts.personal import PersonalData
from pruefstand.accounts.personal import PersonError as PersonError


def named_data() -> list[PersonalData]:
    return [
        import_module(f"{app.name}.personal_data").DATA
        for app in apps.get_app_configs()
        if module_has_submodule(app.module, "personal_data")
    ]


def find_person(who: str) -> User:
    """By e-mail address, by student number, or as `#ID`."""
    who = who.strip()
    wanted = Q(email=who.lower()) | Q(student_number=who) | Q(memberships__student_number=who)
    if who.startswith("#") and who[1:].isdecimal():
        wanted = Q(pk=int(who[1:]))
    found = list(User.objects.filter(wanted).distinct()[:10]) if who else []
    if len(found) != 1:
        names = ", ".join(f"#{user.pk} ({user})" for user in found)
        raise PersonError(
            f"“{who}” fits several accounts: {names}." if found else f"No account fits “{who}”."
        )
    return found[0]


def export_person(user: User) -> dict[str, list[dict[str, Any]]]:
    """Her rows by table, as they are stored."""
    tables: dict[str, dict[Any, dict[str, Any]]] = {}
    for hers in (hers for data in named_data() for hers in data.hers):
        meta, rows = hers.model._meta, hers.model._base_manager.filter(**{hers.owner: user.pk})
        names = [field.attname for field in meta.concrete_fields if field.name not in hers.withheld]
        for row in rows.order_by("pk").values(*names):
            tables.setdefault(meta.label_lower, {})[row[meta.pk.attname]] = row
    return {table: list(rows.values()) for table, rows in tables.items()}


@transaction.atomic
def erase_person(user: User) -> int:
    """Gives the number of rows. What she wrote as staff stays, without her name."""
    named = named_data()
    courses = {pk for data in named if data.courses for pk in data.courses(user)}
    for data in named:
        if data.erase:
            data.erase(user, courses)
    return user.delete()[0]
