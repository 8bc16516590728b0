"""Lays the office's lists beside the exam: who is who, who is missing, and what each cell would get."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.notation.search import fold
from pruefstand.assignments.admission.candidates import candidates_of, enrolled
from pruefstand.assignments.models import Assignment
from pruefstand.courses.roster import Person
from pruefstand.courses.roster.cells import number_key
from pruefstand.courses.roster.office import LSF, Listed, OfficeList, read_office_list
from pruefstand.reports.finalising import finalisation_of
from pruefstand.reports.gradebook import Student
from pruefstand.reports.models import FilledCells, Objection, OfficeFile
from pruefstand.reports.office.codes import NO_RESULT, Code, codes_of, key_of
from pruefstand.reports.results import exam_results

# Strangers share these, so they are no sign of the same person.
_PARTICLES = {"von", "vom", "van", "zu", "zur", "der", "den", "de", "del", "da", "di", "la", "al", "el"}


@dataclass(slots=True)
class Line:
    listed: Listed
    student: Student | None = None
    # Nobody in the course is her, or could be.
    is_stranger: bool = False
    # What is written. None leaves her row as it is.
    code: Code | None = None
    # A warning is for the examiner to see. An obstacle keeps the file from going out.
    warnings: list[str] = field(default_factory=list)
    obstacle: str = ""


@dataclass(frozen=True, slots=True)
class MatchedFile:
    file: OfficeFile
    content: OfficeList
    codes: list[Code]
    lines: list[Line]
    obstacles: list[str]

    @property
    def notes(self) -> list[str]:
        return [note.text[get_language()] for note in self.content.notes]

    @property
    def has_filled_cells(self) -> bool:
        return any(row.grade or row.remark for row in self.content.rows)


@dataclass(frozen=True, slots=True)
class Comparison:
    files: list[MatchedFile]
    # Candidates who are in none of the files, so that their grades reach nobody.
    unlisted: list[Student]

    @property
    def lines(self) -> list[Line]:
        return [line for file in self.files for line in file.lines]


def compare(assignment: Assignment) -> Comparison:
    exam = _Exam(assignment)
    files = [exam.matched(file) for file in assignment.office_files.all()]
    lines = [line for file in files for line in file.lines]
    rows = Counter(line.student.user_id for line in lines if line.student)
    for line in lines:
        if line.student and rows[line.student.user_id] > 1:
            line.warnings.append(_("Stands in the lists more than once."))
    expected = exam.outcomes.keys() | (set() if exam.is_signed else exam.candidates)
    unlisted = [exam.students[user_id] for user_id in expected - rows.keys()] if files else []
    return Comparison(files, sorted(unlisted, key=lambda student: fold(student.name)))


class _Exam:
    def __init__(self, assignment: Assignment) -> None:
        results, signed = exam_results(assignment), finalisation_of(assignment)
        self.is_signed = signed is not None and signed.is_complete
        self.outcomes = {result.student.user_id: result.outcome for result in results}
        self.candidates = set(candidates_of(assignment).values_list("user", flat=True))
        self.students = {result.student.user_id: result.student for result in results} | {
            m.user_id: Student(
                m.pk, m.user_id, m.user.last_name, m.user.first_name, m.user.email or "", m.student_number, ""
            )
            for m in enrolled(assignment)
        }
        self.objecting = set(
            Objection.objects.filter(
                mark__task__sitting__assignment=assignment, answered_at=None
            ).values_list("mark__task__sitting__user", flat=True)
        )
        self.known: dict[str, list[Student]] = defaultdict(list)
        for student in self.students.values():
            for mark in _marks(student.number, student.email):
                self.known[mark].append(student)
        self.unnumbered = {
            fold(f"{s.first_name} {s.last_name}") for s in self.students.values() if not s.number
        }

    def matched(self, file: OfficeFile) -> MatchedFile:
        content, codes = read_office_list(bytes(file.content)), codes_of(file)
        lines = [self._identified(row) for row in content.rows]
        for line in lines:
            if not line.obstacle:
                self._fill(line, file, codes)
        if self.is_signed:
            obstacles = [f"{line.listed.person.name}: {line.obstacle}" for line in lines if line.obstacle]
        else:
            obstacles = [_("The grades go to the office once they are finalised.")]
        return MatchedFile(file, content, list(codes.values()), lines, obstacles)

    def _identified(self, row: Listed) -> Line:
        line, person = Line(row), row.person
        found = {
            s.user_id: s for mark in _marks(person.student_number, person.email) for s in self.known[mark]
        }
        if len(found) > 1:
            names = "; ".join(student.name for student in found.values())
            line.obstacle = _("Fits several students: %(names)s. Correct their numbers under “People”.") % {
                "names": names
            }
        elif found:
            _user_id, line.student = found.popitem()
            line.obstacle = self._mismatch(person, line.student)
            halves = (person.last_name, line.student.last_name), (person.first_name, line.student.first_name)
            if not line.obstacle and any(_words(theirs).isdisjoint(_words(ours)) for theirs, ours in halves):
                line.warnings.append(_("In the course the name is %(name)s.") % {"name": line.student.name})
        elif fold(person.name) in self.unnumbered:
            line.obstacle = _("A student of this name has no student number. Enter it under “People”.")
        else:
            line.is_stranger = True
            line.warnings.append(_("Not in the course."))
        return line

    def _mismatch(self, person: Person, student: Student) -> str:
        """A mistyped number must not hand one person's grade to another."""
        numbers = {number_key(number) for number in (person.student_number, student.number) if number}
        ours, theirs = _words(student.name), _words(person.name)
        has_her_address = person.email != "" and person.email == student.email.lower()
        if len(numbers) < 2 and (has_her_address or not ours or not theirs or ours & theirs):
            return ""
        text = _("In the course this is %(name)s (%(number)s). Correct that under “People”.")
        return text % {"name": student.name, "number": student.number}

    def _fill(self, line: Line, file: OfficeFile, codes: dict[str, Code]) -> None:
        user_id, row = line.student.user_id if line.student else 0, line.listed
        if user_id not in self.outcomes:
            if line.student and (self.is_signed or user_id not in self.candidates):
                line.warnings.append(_("In the course, but no candidate."))
            if row.grade or not self.is_signed:
                return
            code = codes[NO_RESULT]
            if not code.text:
                if file.layout == LSF:
                    line.obstacle = _(
                        "HIS LSF takes no empty cell. Enter a state, or a code for “No result here”."
                    )
                return
        elif (key := key_of(self.outcomes[user_id])) is None or user_id in self.objecting:
            if self.is_signed:
                line.obstacle = _("An objection has no answer.") if key else _("Still open.")
            return
        elif not (code := codes[key]).text:
            line.obstacle = _("Enter the office’s code for “%(label)s”.") % {"label": code.label}
            return
        if (row.grade and row.grade != code.text) or (row.remark and code.remark not in ("", row.remark)):
            held = {"held": f"{row.grade} {row.remark}".strip(), "code": f"{code.text} {code.remark}".strip()}
            text = _("The list holds “%(held)s”, and the result here is “%(code)s”.") % held
            if file.filled_cells == FilledCells.ASK:
                line.obstacle = text + " " + _("Choose under “Codes” which holds.")
            else:
                line.warnings.append(text)
            if file.filled_cells != FilledCells.REPLACE:
                return
        line.code = code


def _marks(number: str, email: str) -> Iterable[str]:
    return [mark for mark in (f"#{number_key(number)}", f"@{email.lower()}") if mark[1:]]


def _words(name: str) -> set[str]:
    words = set(fold(name).split())
    return words - _PARTICLES or words
