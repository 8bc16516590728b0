from uuid import UUID

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Prefetch
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from exercises.storage.store import compiled
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import MarkChange, PartMark, Sitting
from pruefstand.assignments.scores import sitting_score
from pruefstand.assignments.sittings import close_if_overdue
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.reviews.decisions import decide
from pruefstand.reviews.forms import OverrideForm
from pruefstand.reviews.queue import marks_of
from pruefstand.reviews.shown import marked_questions

_CHANGES_A_PAGE = 50


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@course_view(Role.TUTOR)
def detail(request: HttpRequest, membership: Membership, pk: UUID) -> HttpResponse:
    sittings = Sitting.objects.filter(assignment__course=membership.course, is_preview=False)
    sitting = get_object_or_404(sittings.select_related("assignment", "user"), pk=pk)
    is_closed = close_if_overdue(sitting, timezone.now())
    posted = None
    if request.method == "POST":
        posted = OverrideForm(_posted_mark(request, sitting), request.POST)
        if posted.is_valid() and _override(membership, posted):
            return redirect(f"{request.path}#mark-{posted.mark.pk}")
        messages.error(request, _("The mark was not changed. See the note at its form."))
    changes = Prefetch("marks__changes", MarkChange.objects.select_related("changed_by"))
    tasks = tasks_of(sitting).prefetch_related("attempt__drafts", "attempt__submissions", changes)
    sections = [
        (
            task,
            [
                (marked, posted if posted and posted.mark == marked.mark else OverrideForm(marked.mark))
                for marked in marked_questions(task, get_language())
            ],
        )
        for task in (tasks if is_closed else ())
    ]
    context = {
        "membership": membership,
        "sitting": sitting,
        "member": membership.course.memberships.filter(user=sitting.user, role=Role.STUDENT).first(),
        "attempts": sittings.filter(assignment=sitting.assignment, user=sitting.user).order_by("number"),
        "score": sitting_score(sitting),
        "max_points": sum(task.slot.points for task, _marks in sections),
        "sections": sections,
    }
    return render(request, "reviews/sitting.html", context, status=422 if posted else 200)


def _posted_mark(request: HttpRequest, sitting: Sitting) -> PartMark:
    for mark in PartMark.objects.filter(task__sitting=sitting):
        if request.POST.get("seen", "").startswith(f"{mark.pk}:"):
            return mark
    raise Http404


def _override(membership: Membership, form: OverrideForm) -> bool:
    points, reason, comment = (form.cleaned_data[name] for name in ("points", "reason", "comment"))
    seen = {form.mark.pk: form.seen.get(form.mark.pk, "")}
    try:
        if decide(membership.course, seen, membership.user, points, reason, comment).overtaken:
            raise Refused(
                _("This mark was changed meanwhile. Check it, and save again if you still want to.")
            )
    except Refused as refusal:
        form.add_error(None, str(refusal))
    return not form.errors


@never_cache
@require_safe
@course_view(Role.TUTOR)
def log(request: HttpRequest, membership: Membership) -> HttpResponse:
    changes = (
        MarkChange.objects.filter(mark__in=marks_of(membership.course))
        .select_related("changed_by", "mark__task__sitting__user", "mark__task__sitting__assignment")
        .select_related("mark__task__attempt__version")
        .defer("mark__task__attempt__version__source")
    )
    page = Paginator(changes.order_by("-pk"), _CHANGES_A_PAGE).get_page(request.GET.get("page"))
    rows = [(change, compiled(change.mark.task.attempt.version).title) for change in page]
    return render(request, "reviews/log.html", {"membership": membership, "page": page, "rows": rows})
