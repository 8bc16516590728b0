"""Everything that is stored about one person: to hand it over, or to erase it.

Both follow the database's own relations, so a new table is covered as soon as it points to an account.
"""

from collections.abc import Iterator
from typing import Any

from django.db import models, transaction
from django.db.models import Q, QuerySet

from pruefstand.accounts.models import User
from pruefstand.courses.models import ListUpload, Membership, Role
from pruefstand.jobs.models import JobFile
from pruefstand.lti.models import Launch

# Secrets, keys of exams that may still be running, and files that hold other people's data.
_WITHHELD = frozenset({"password", "digest", "seed", "content", "result", "fingerprint"})


class PersonError(Exception):
    pass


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
    for rows in _owned(User.objects.filter(pk=user.pk)):
        meta = rows.model._meta
        names = [field.attname for field in meta.concrete_fields if field.name not in _WITHHELD]
        for row in rows.order_by("pk").values(*names):
            tables.setdefault(meta.label_lower, {})[row[meta.pk.attname]] = row
    return {table: list(rows.values()) for table, rows in tables.items()}


def _owned(rows: QuerySet[Any]) -> Iterator[QuerySet[Any]]:
    yield rows
    for relation in rows.model._meta.get_fields(include_hidden=True):
        if isinstance(relation, models.ManyToOneRel) and relation.on_delete is models.CASCADE:
            model: Any = relation.related_model
            yield from _owned(model._base_manager.filter(**{f"{relation.field.name}__in": rows}))


@transaction.atomic
def erase_person(user: User) -> int:
    """Gives the number of rows. What she wrote as staff stays, without her name."""
    for place in user.memberships.filter(role=Role.INSTRUCTOR).select_related("course"):
        others = Membership.objects.filter(course=place.course).exclude(pk=place.pk)
        if others.exists() and not others.admitted().filter(role=Role.INSTRUCTOR).exists():
            raise PersonError(
                f"{user} is the only instructor of “{place.course}”. Appoint another one first."
            )
    # Exports, printed papers and lists that wait for their import may name her.
    courses = {
        *user.memberships.values_list("course", flat=True),
        *user.sittings.values_list("assignment__course", flat=True),
    }
    JobFile.objects.filter(job__course__in=courses, is_upload=False).delete()
    ListUpload.objects.filter(course__in=courses).delete()
    for subject in user.identities.values_list("subject", flat=True):
        Launch.objects.filter(message__sub=subject).delete()
    return user.delete()[0]
