from pruefstand.accounts.models import User
from pruefstand.accounts.personal import Hers, PersonalData, Signed
from pruefstand.courses.roster.cells import number_key
from pruefstand.courses.roster.office import read_office_list
from pruefstand.reports.models import FinalGrade, Objection, OfficeFile


def _erase(user: User, courses: set[int]) -> None:
    """An office's list cannot lose a row and stay the office's, so it goes whole."""
    finals = FinalGrade.objects.filter(user=user)
    written = [*user.memberships.values_list("student_number"), *finals.values_list("student_number")]
    numbers = {number_key(number) for (number,) in written if number}
    graded = finals.values_list("assignment__course", flat=True)
    for file in OfficeFile.objects.filter(assignment__course__in={*courses, *graded}):
        people = [row.person for row in read_office_list(bytes(file.content)).rows]
        if any(number_key(p.student_number) in numbers or p.email == (user.email or None) for p in people):
            file.delete()


DATA = PersonalData(
    hers=[Hers(FinalGrade), Hers(Objection, "mark__task__sitting__user")],
    signed=[Signed(FinalGrade, "by"), Signed(Objection, "answered_by")],
    erase=_erase,
)
