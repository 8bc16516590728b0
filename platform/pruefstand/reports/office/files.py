"""What an examiner does with the office's files. Pages and the API share it."""

from collections.abc import Mapping
from io import BytesIO

from django.db import transaction
from django.http import FileResponse
from django.utils.translation import get_language, gettext_lazy
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.assignments import log
from pruefstand.assignments.admission import candidates
from pruefstand.assignments.admission.models import Source
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.freeze import lock_assignment, require_not_finalised
from pruefstand.assignments.models import Assignment
from pruefstand.courses.enrolment import enrol
from pruefstand.courses.roster import Person, RosterError
from pruefstand.courses.roster.cells import number_key
from pruefstand.courses.roster.filling import Changes, fill
from pruefstand.courses.roster.office import read_office_list
from pruefstand.reports.models import FilledCells, OfficeFile
from pruefstand.reports.office.codes import codes_of, edited_codes
from pruefstand.reports.office.matching import compare
from pruefstand.reports.results import course_of

MAX_FILES, MAX_NAME = 30, 255
ADDED = log.Event("office-added", gettext_lazy("Office’s list added"))
REMOVED = log.Event("office-removed", gettext_lazy("Office’s list removed"))
CODE = log.Event("office-code", gettext_lazy("Office’s code changed"))
RETURNED = log.Event("office-returned", gettext_lazy("Office’s list filled in"))


@transaction.atomic
def add_file(assignment: Assignment, name: str, content: bytes, by: User) -> OfficeFile:
    """Safe to repeat. It starts with the codes of the course's last file in this layout."""
    name = name.replace("\\", "/").rpartition("/")[2]
    if not name.strip(". ") or not name.isprintable() or len(name) > MAX_NAME:
        raise Refused(_("The file needs a plain name of up to 255 characters."))
    try:
        listed = read_office_list(content)
        # A file that cannot be filled in shows now, and not on the day the grades are due.
        fill(content, {(row.person.line, listed.grade_column): "0" for row in listed.rows})
    except RosterError as error:
        raise _refused(error, name) from error
    lock_assignment(assignment)
    for file in assignment.office_files.filter(name=name):
        if bytes(file.content) == content:
            return file
    if assignment.office_files.count() >= MAX_FILES:
        raise Refused(_("An exam can have up to 30 lists."))
    alike = OfficeFile.objects.filter(assignment__course=assignment.course_id, layout=listed.layout)
    codes = alike.values_list("codes", flat=True).last() or {}
    log.record(assignment, ADDED, subject=name, by=by)
    return assignment.office_files.create(name=name, content=content, layout=listed.layout, codes=codes)


@transaction.atomic
def remove_file(file: OfficeFile, by: User) -> None:
    """Its candidates stay."""
    log.record(file.assignment, REMOVED, subject=file.name, by=by)
    file.delete()


@transaction.atomic
def set_codes(file: OfficeFile, codes: Mapping[str, tuple[str, str]], filled_cells: str, by: User) -> None:
    """`codes` are the text and the remark by key. Those that are left out stay."""
    before = codes_of(file)
    file.codes = edited_codes(file, codes)
    changes = [
        (new.label, " ".join(before[key][2:]).strip(), " ".join(new[2:]).strip())
        for key, new in codes_of(file).items()
        if new != before[key]
    ]
    if filled_cells != file.filled_cells:
        changes.append(("", str(FilledCells(file.filled_cells).label), str(FilledCells(filled_cells).label)))
    file.filled_cells = filled_cells
    file.save(update_fields=["codes", "filled_cells"])
    for label, old, new in changes:
        log.record(
            file.assignment, CODE, subject=f"{file.name} {label}".strip(), before=old, after=new, by=by
        )


@transaction.atomic
def take_candidates(assignment: Assignment, by: User, *, enrols: bool) -> candidates.Outcome:
    """Exactly those on the lists may sit, and whoever has started. `enrols` adds strangers to the course."""
    candidates.require_exam(assignment)
    require_not_finalised(assignment.pk)
    if enrols:
        strangers: dict[str, Person] = {}
        for person in (line.listed.person for line in compare(assignment).lines if line.is_stranger):
            strangers.setdefault(number_key(person.student_number) or person.email, person)
        addressed = {person.email or key: person for key, person in strangers.items()}
        try:
            enrol(course_of(assignment), list(addressed.values()))
        except RosterError as error:
            raise _refused(error) from error
    listed = {line.student.user_id for line in compare(assignment).lines if line.student}
    members = [member for member in candidates.enrolled(assignment) if member.user_id in listed]
    if not members:
        raise Refused(_("Nobody on the lists is a student of this course."))
    pick = candidates.Pick(Source.LIST, members)
    with log.acting(by):
        first = candidates.change_candidates(assignment, pick, candidates.Change.ADD)
        second = candidates.change_candidates(assignment, pick, candidates.Change.KEEP)
    return candidates.Outcome(first.added, [*first.removed, *second.removed])


def filled_file(file: OfficeFile, by: User) -> FileResponse:
    """The office's own file under its own name, with the finalised grades."""
    matched = next(each for each in compare(file.assignment).files if each.file == file)
    if matched.obstacles:
        raise Refused(" ".join(matched.obstacles[:5]))
    changes: Changes = {}
    for line in matched.lines:
        if line.code:
            for column, old, new in (
                (matched.content.grade_column, line.listed.grade, line.code.text),
                (matched.content.remark_column, line.listed.remark, line.code.remark),
            ):
                if column is not None and new not in ("", old):
                    changes[line.listed.person.line, column] = new
    try:
        content = fill(bytes(file.content), changes)
    except RosterError as error:
        raise _refused(error, file.name) from error
    log.record(file.assignment, RETURNED, subject=file.name, by=by)
    return FileResponse(
        BytesIO(content), as_attachment=True, filename=file.name, content_type="application/octet-stream"
    )


def _refused(error: RosterError, name: str = "") -> Refused:
    problems = " ".join(problem.text[get_language()] for problem in error.problems[:10])
    return Refused(f"{name}: {problems}" if name else problems)
