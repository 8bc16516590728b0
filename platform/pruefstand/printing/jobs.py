import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from typing import Any

from django.utils import translation
from django.utils.text import slugify
from django.utils.translation import gettext, gettext_lazy

from exercises.notation.problems import ExerciseError
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.monitor import students_of
from pruefstand.courses.models import Role
from pruefstand.courses.services import in_list_order
from pruefstand.jobs.registry import job_kind
from pruefstand.jobs.run import JobError, Run
from pruefstand.pdf import PdfError
from pruefstand.printing.archive import build_archive
from pruefstand.printing.cells import Change, change_cells
from pruefstand.printing.issuing import for_the_print_shop, issue_papers, stored_pdfs
from pruefstand.printing.models import Paper, PaperKind
from pruefstand.printing.overview import with_questions
from pruefstand.printing.papers import MAX_COPIES as MAX_COPIES
from pruefstand.printing.papers import Copy, Printer, copy_for
from pruefstand.reports.exports import File

_Named = Iterable[tuple[str, bytes]]

_DONE = "printing/job_done.html"


def copies_of(assignment: Assignment, versions: int | None) -> Sequence[Copy]:
    """That many versions, or else one for each student."""
    if versions:
        return [Copy(f"V{number}") for number in range(1, versions + 1)]
    return [copy_for(member, f"S{member.user_id}") for member in in_list_order(students_of(assignment))]


@job_kind("printing.papers", gettext_lazy("Print"), role=Role.TUTOR, template="printing/printed.html")
def print_papers(run: Run) -> None:
    """Its arguments are `assignment` and `versions`."""
    assignment = run.job.course.assignments.filter(
        pk=run.arguments["assignment"], slots__isnull=False
    ).first()
    copies = copies_of(assignment, run.arguments["versions"]) if assignment else []
    if assignment is None or not 0 < len(copies) <= MAX_COPIES:
        raise JobError(gettext("Printing needs an assignment with tasks, and between 1 and 1,000 copies."))
    printer = Printer(assignment)
    for half, ending in enumerate(("", f"-{gettext('solutions')}")):
        pdfs = printer.pdfs(copies, as_solution=bool(half))
        named = ((f"{_slug(copy.name[:80], copy.code)}{ending}", pdf) for copy, pdf in pdfs)
        with _failing_plainly():
            _attach(
                run, _stem(assignment) + ending, _counted(run, named, half * len(copies), 2 * len(copies))
            )


@job_kind("printing.issue", gettext_lazy("Print"), role=Role.TUTOR, template=_DONE)
def issue(run: Run) -> None:
    """Its arguments are `assignment`, `spares`, `sheets` and `language`."""
    exam, asked = _exam(run), run.arguments
    earlier = set(exam.papers.values_list("pk", flat=True))
    with _failing_plainly():
        papers = issue_papers(exam, asked["spares"], asked["sheets"], asked["language"], run.progress)
        if not papers:
            raise Refused(gettext("There is no candidate, and no spare paper was asked for."))
        piles = {
            gettext("print shop"): [paper for paper in papers if paper.kind != PaperKind.SHEET],
            gettext("Spare sheets"): [paper for paper in papers if paper.kind == PaperKind.SHEET],
            gettext("only the new ones"): [paper for paper in papers if earlier and paper.pk not in earlier],
        }
        for name, pile in piles.items():
            if pile:
                run.attach(f"{_stem(exam)}-{_slug(name)}.pdf", "application/pdf", for_the_print_shop(pile))
        singles = ((file_name(paper), pdf) for paper, pdf in stored_pdfs(papers))
        _attach(run, _slug(_stem(exam), gettext("one by one")), singles)


@job_kind("printing.solutions", gettext_lazy("Worked solutions"), role=Role.TUTOR, template=_DONE)
def print_solutions(run: Run) -> None:
    """Its argument is `assignment`. After a regrade, a paper that has come in gets the corrected key."""
    exam, copies = _exam(run), []
    for paper in with_questions(exam).select_related("user", "sitting"):
        printed = paper.tasks.select_related("version").order_by("slot__position")
        drawn = [task.attempt for task in tasks_of(paper.sitting)] if paper.sitting else list(printed)
        copies.append(Copy(paper.code, str(paper.user or ""), variants=[each.variant for each in drawn]))
    if not copies:
        raise JobError(gettext("No student has a paper yet."))
    pdfs = Printer(exam).pdfs(copies, as_solution=True)
    named = ((_slug(copy.code, copy.name[:80], gettext("solutions")), pdf) for copy, pdf in pdfs)
    with _failing_plainly():
        _attach(run, f"{_stem(exam)}-{gettext('solutions')}", _counted(run, named, 0, len(copies)))


@job_kind("printing.entries", gettext_lazy("Import from Excel"), role=Role.TUTOR, template=_DONE)
def import_entries(run: Run) -> dict[str, Any]:
    """Its arguments are `assignment`, the `language` that they were read in, and the previewed `changes`."""
    exam, changes, by = _exam(run), defaultdict(list), run.job.created_by
    assert by is not None
    for paper_id, *change in run.arguments["changes"]:
        changes[paper_id].append(Change(*change))
    for paper in exam.papers.filter(pk__in=changes, pk__gt=run.job.result.get("last", 0)):
        with translation.override(run.arguments["language"]), run.step() as result:
            try:
                problems = [f"{n}: {why}" for n, why in change_cells(paper, changes[paper.pk], by).items()]
            except Refused as refusal:
                problems = [str(refusal)]
            result["problems"] = [*result.get("problems", ()), *(f"{paper}, {each}" for each in problems)]
            result["last"], result["done"] = paper.pk, result.get("done", 0) + 1
        run.progress(result["done"], len(changes))
    return dict(run.job.result)


@job_kind("printing.archive", gettext_lazy("Archive"), role=Role.INSTRUCTOR)
def archive_exam(run: Run) -> None:
    """Its argument is `assignment`. A finalised one cannot be deleted."""

    def attach(file: File) -> None:
        run.attach(file.name, file.content_type, file.content)

    with _failing_plainly():
        attach(build_archive(_exam(run), run.progress, attach))


def file_name(paper: Paper) -> str:
    return _slug(paper.code, str(paper.user or paper.get_kind_display())[:80])


def _slug(*words: str) -> str:
    return slugify(" ".join(words), allow_unicode=True)


def _stem(assignment: Assignment) -> str:
    return _slug(assignment.title)[:60] or "pdf"


def _exam(run: Run) -> Assignment:
    exam = run.job.course.assignments.filter(pk=run.arguments["assignment"]).first()
    if exam is None:
        raise JobError(gettext("The assignment has been deleted."))
    return exam


@contextmanager
def _failing_plainly() -> Iterator[None]:
    try:
        yield
    except Refused as refusal:
        raise JobError(str(refusal)) from refusal
    except (PdfError, ExerciseError) as error:
        raise JobError(gettext("An exercise cannot be typeset: %(cause)s") % {"cause": error}) from error


def _counted(run: Run, pdfs: _Named, before: int, total: int) -> _Named:
    for done, named in enumerate(pdfs, start=before + 1):
        yield named
        run.progress(done, total)


def _attach(run: Run, stem: str, pdfs: _Named) -> None:
    """As a ZIP, unless it is just one."""
    with zipfile.ZipFile(stream := BytesIO(), "w") as archive:
        for name, pdf in pdfs:
            archive.writestr(f"{name}.pdf", pdf)
    if len(archive.filelist) == 1:
        run.attach(f"{stem}.pdf", "application/pdf", pdf)
    else:
        run.attach(f"{stem}.zip", "application/zip", stream.getvalue())
