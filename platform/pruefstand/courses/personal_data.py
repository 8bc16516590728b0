from pruefstand.accounts.models import User
from pruefstand.accounts.personal import Hers, PersonalData, PersonError
from pruefstand.courses.models import ListUpload, Membership, Role


def _courses(user: User) -> set[int]:
    return set(user.memberships.values_list("course", flat=True))


def _erase(user: User, courses: set[int]) -> None:
    for place in user.memberships.filter(role=Role.INSTRUCTOR).select_related("course"):
        others = Membership.objects.filter(course=place.course).exclude(pk=place.pk)
        if others.exists() and not others.admitted().filter(role=Role.INSTRUCTOR).exists():
            raise PersonError(
                f"{user} is the only instructor of “{place.course}”. Appoint another one first."
            )
    # A list that waits for its import may name her.
    ListUpload.objects.filter(course__in=courses).delete()


DATA = PersonalData(hers=[Hers(Membership)], erase=_erase, courses=_courses)
