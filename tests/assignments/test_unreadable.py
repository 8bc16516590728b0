from decimal import Decimal

from pruefstand.assignments.models import MarkChange, PartMark
from pruefstand.assignments.scores import sitting_score
from pruefstand.reviews.decisions import decide, stamp, undo
from tests.assignments.factories import make_assignment, sit


def test_deciding_an_unreadable_answer_marks_again_what_rests_on_it(course, pulley, student, instructor):
    sitting = sit(make_assignment(course, pulley), student, {"F_A": "viel", "F_SA": "7 N"})

    def state():
        return PartMark.objects.get(part="F_SA").status, sitting_score(sitting).open_reviews

    assert state() == ("review", 2)
    first = PartMark.objects.get(part="F_A")
    outcome = decide(course, {first.pk: stamp(first)}, instructor, Decimal(0), "Keine Zahl", "")
    assert state() == ("wrong", 0)
    assert MarkChange.objects.filter(mark__part="F_SA", points_before=None, points_after=0).count() == 1
    undo(course, [change.pk for change in outcome.changes], instructor)
    assert state() == ("review", 2)
