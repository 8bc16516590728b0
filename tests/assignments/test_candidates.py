from decimal import Decimal

import pytest

from pruefstand.assignments import sittings
from pruefstand.assignments.admission import candidates
from pruefstand.assignments.admission.candidates import Change, candidates_of, change_candidates
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.monitor import seats
from pruefstand.assignments.records import State
from pruefstand.assignments.standing import standing_in
from pruefstand.assignments.states import set_state
from tests.assignments.factories import at, make_assignment, sit


@pytest.fixture
def three(enrol):
    members = [enrol(last_name=name) for name in "ABC"]
    for member, number in zip(members, ("0412345", "500001", "500002"), strict=True):
        member.student_number = number
        member.save()
    return members


def test_a_list_names_students_by_number_or_address(exam, three):
    a, b, c = three
    lines = ["\ufeff412345\r", "", f'"Weiß";"Jörg";{b.user.email.upper()}', "999999", "Matrikelnummer"]
    pick = candidates.from_list(exam, lines)
    assert (pick.members, pick.unknown) == ([a, b], ["999999", "Matrikelnummer"])
    run = candidates.from_list(exam, ["500001, 0500002; 777777"])
    assert (run.members, run.unknown) == ([b, c], ["777777"])


def test_a_number_that_two_students_have_names_neither(exam, three):
    three[1].student_number = "412345"
    three[1].save()
    assert candidates.from_list(exam, ["412345"]).unknown == ["412345"]


def test_only_candidates_start_and_show_on_the_monitor(exam, three):
    a, b, _ = three
    change_candidates(exam, candidates.from_list(exam, ["412345"]))
    assert [seat.member for seat in seats(exam, at())] == [a]
    assert standing_in(exam, a.user_id, at()).obstacle is None
    with pytest.raises(Refused) as refusal:
        sittings.start_sitting(exam, b.user, at())
    assert standing_in(exam, b.user_id, at()).obstacle == str(refusal.value)


def test_whoever_has_started_stays(exam, three, course):
    a, b, c = three
    b.group = course.groups.create(name="Dienstag")
    b.save()
    sittings.start_sitting(exam, a.user, at())
    assert change_candidates(exam, candidates.from_group(exam, b.group)).removed == [c]
    everyone = candidates.from_list(exam, [member.student_number for member in three])
    assert change_candidates(exam, everyone, Change.REMOVE).removed == [b]
    assert list(candidates_of(exam)) == [a]


def test_a_threshold_includes_its_limit_and_leaves_open_reviews_to_a_person(exam, three, course, pulley):
    a, b, c = three
    homework = make_assignment(course, pulley)
    sit(homework, a.user, {"F_S": ""})
    sit(homework, b.user, {"F_S": "", "F_SA": ""})
    sit(homework, c.user, {"F_S": "", "F_SA": "viel"})
    pick = candidates.from_homework(exam, [homework], Decimal(80))
    assert (pick.members, pick.undecided) == ([a], [c])
    assert change_candidates(exam, pick, Change.KEEP).removed == [b]
    assert candidates.from_homework(exam, [homework], Decimal("80.01")).members == []


def test_the_homework_threshold_heeds_illness_and_cheating(course, exam, pulley, three, instructor):
    ill, cheat, always_ill = three
    first, second = homework = [make_assignment(course, pulley) for _ in range(2)]
    sit(first, ill.user, {"F_S": ""})
    sit(first, cheat.user, {"F_S": ""})
    sit(second, cheat.user)
    set_state(second, cheat.user_id, State.CHEATING, instructor, "Copied.")
    for sheet, member in ((second, ill), (first, always_ill), (second, always_ill)):
        set_state(sheet, member.user_id, State.ILL, instructor, "Certificate.")
    assert candidates.from_homework(exam, homework, Decimal(50)).members == [ill]
