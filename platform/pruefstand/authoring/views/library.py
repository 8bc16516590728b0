"""The exercises that a course has written, and those that it may copy."""

from django.contrib import messages
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from exercises.models import StoredExercise
from exercises.notation.problems import ExerciseError
from exercises.storage.store import compiled
from pruefstand.attempts.answer_form import read_form
from pruefstand.authoring import drafts
from pruefstand.authoring.examples import example_cards, example_sources
from pruefstand.authoring.publishing import own_exercises
from pruefstand.authoring.regrading import outdated_tasks
from pruefstand.authoring.trial import trial_context
from pruefstand.courses.access import course_view
from pruefstand.courses.library import available_exercises, by_topic
from pruefstand.courses.models import CourseExercise, Membership, Role


def readable_exercise(membership: Membership, pk: int) -> StoredExercise:
    available = Q(pk__in=available_exercises(membership.course)) | Q(home__course=membership.course)
    return get_object_or_404(
        StoredExercise.objects.filter(available).select_related("current_version"), pk=pk
    )


def asked_seed(request: HttpRequest) -> int | None:
    """None stands for the original numbers."""
    seed = request.GET.get("seed", "")[:18]
    return int(seed) if seed.isdecimal() else None


@require_safe
@course_view(Role.TUTOR)
def exercise_list(request: HttpRequest, membership: Membership) -> HttpResponse:
    course = membership.course
    unfinished = [
        d
        for d in course.exercise_drafts.select_related("base", "saved_by").order_by("-saved_at")
        if d.has_changes
    ]
    context = {
        "membership": membership,
        "topics": by_topic(
            own_exercises(course).select_related("home", "current_version").defer("current_version__source")
        ),
        "drafts": [(draft, drafts.title_of(draft, get_language())) for draft in unfinished],
        "reports": course.problem_reports.filter(is_settled=False).select_related(
            "version__exercise", "attempt__user"
        ),
    }
    return render(request, "authoring/list.html", context)


@course_view(Role.TUTOR)
def start(request: HttpRequest, membership: Membership) -> HttpResponse:
    if request.method == "POST":
        if (example := request.POST.get("example", "")) in example_sources():
            return redirect(drafts.start_from_example(membership.course, membership.user, example))
        pk = request.POST.get("copy", "")[:18]
        original = readable_exercise(membership, int(pk)) if pk.isdecimal() else None
        return redirect(drafts.start_draft(membership.course, membership.user, original))
    context = {
        "membership": membership,
        "topics": by_topic(available_exercises(membership.course)),
        "examples": example_cards(get_language()),
    }
    return render(request, "authoring/new.html", context)


@course_view(Role.TUTOR)
def detail(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    """A POST tries answers."""
    exercise, seed = readable_exercise(membership, pk), asked_seed(request)
    assert exercise.current_version is not None
    context = {
        "membership": membership,
        "exercise": exercise,
        "home": CourseExercise.objects.filter(exercise=exercise, course=membership.course).first(),
        "outdated": outdated_tasks(membership.course, exercise.current_version).count(),
        "next_seed": (seed or 0) + 1,
    }
    try:
        loaded = compiled(exercise.current_version)
        variant = loaded.original() if seed is None else loaded.variant(seed)
        answers = {name: edit.answer for name, edit in read_form(request.POST, variant.parts).edits.items()}
        context |= trial_context(variant, answers, get_language())
    except ExerciseError as error:
        messages.error(request, error.problems[0].message[get_language()])
    return render(request, "authoring/detail.html", context)


@require_POST
@course_view(Role.TUTOR)
def change_state(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    exercise = get_object_or_404(own_exercises(membership.course), pk=pk)
    match action := request.POST.get("action"):
        case "edit":
            return redirect(drafts.draft_of(membership.course, exercise))
        case "restore":
            number = request.POST.get("number", "")[:9]
            version = get_object_or_404(exercise.versions, number=int(number) if number.isdecimal() else 0)
            draft = drafts.draft_of(membership.course, exercise)
            if draft.has_changes:
                messages.error(
                    request, _("The draft has unpublished changes. Publish or discard them first.")
                )
            else:
                drafts.reset_draft(draft, version)
            return redirect(draft)
        case "share" | "unshare":
            CourseExercise.objects.filter(exercise=exercise).update(is_shared=action == "share")
        case "retire" | "revive":
            StoredExercise.objects.filter(pk=pk).update(retired=action == "retire")
    return redirect("authoring:detail", membership.course_id, pk)
