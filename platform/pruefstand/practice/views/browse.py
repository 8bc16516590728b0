"""Pages that only read: looking around creates no rows."""

from django.core.paginator import Paginator
from django.db.models import Max
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.views.decorators.http import require_safe

from exercises.bank import TOPICS
from exercises.models import StoredExercise
from exercises.notation.search import search_terms
from exercises.storage.store import compiled
from pruefstand.accounts.services import visitor
from pruefstand.practice.formula_sheet import find_formulas, formula_sheet
from pruefstand.practice.learner import learner_of
from pruefstand.practice.plot import SHOWN_RESULTS, plot_results
from pruefstand.practice.progress import topic_title, topics_for
from pruefstand.practice.recommendation import recommend
from pruefstand.practice.sample import marked_sample
from pruefstand.practice.search import find_exercises
from pruefstand.practice.services import latest_attempt, practice_attempts

_MAX_QUERY = 200
_HISTORY_PAGE = 40


@require_safe
def front(request: HttpRequest) -> HttpResponse:
    topics = topics_for(visitor(request))
    context = {
        "topics": topics,
        "has_practised": any(topic.practised for topic in topics),
        "sample": marked_sample(get_language()),
    }
    return render(request, "practice/front.html", context)


@require_safe
def topic(request: HttpRequest, slug: str | None = None) -> HttpResponse:
    topics = topics_for(visitor(request))
    current = next((topic for topic in topics if slug in (None, topic.slug)), None)
    if current is None:
        raise Http404
    return render(request, "practice/topic.html", {"topics": topics, "topic": current})


@require_safe
def exercise(request: HttpRequest, slug: str) -> HttpResponse:
    """Her latest attempt, or else the task with example numbers."""
    stored = get_object_or_404(StoredExercise.objects.in_bank(), slug=slug)
    if attempt := latest_attempt(visitor(request), stored):
        return redirect("practice:attempt", attempt.pk)
    assert stored.current_version is not None
    context = {
        "exercise": stored,
        "topic_title": topic_title(stored.topic),
        "variant": compiled(stored.current_version).original(),
    }
    return render(request, "practice/exercise.html", context)


@require_safe
def search(request: HttpRequest) -> HttpResponse:
    query = request.GET.get("q", "")[:_MAX_QUERY]
    terms = search_terms(query)
    context = {
        "query": query,
        "standings": find_exercises(terms, topics_for(visitor(request))),
        "formulas": find_formulas(terms, get_language()),
    }
    return render(request, "practice/search.html", context)


@require_safe
def formulas(request: HttpRequest, slug: str = next(iter(TOPICS))) -> HttpResponse:
    if slug not in TOPICS:
        raise Http404
    context = {"topics": TOPICS, "slug": slug, "title": TOPICS[slug]}
    return render(
        request, "practice/formulas.html", context | {"sections": formula_sheet(slug, get_language())}
    )


@require_safe
def progress(request: HttpRequest) -> HttpResponse:
    user, now = visitor(request), timezone.now()
    topics = topics_for(user)
    results = practice_attempts(user).exclude(mastery=None).order_by("-worked_at")[:SHOWN_RESULTS]
    context = {
        "topics": topics,
        "exercise_count": sum(len(topic.standings) for topic in topics),
        "practised": sum(topic.practised for topic in topics),
        "mastered": sum(topic.mastered for topic in topics),
        "plot": plot_results(list(results)[::-1]),
        "recommendation": recommend(topics, now, learner=learner_of(user, now)),
    }
    return render(request, "practice/progress.html", context)


@require_safe
def history(request: HttpRequest) -> HttpResponse:
    attempts = (
        practice_attempts(visitor(request)).annotate(tries=Max("submissions__tries")).order_by("-worked_at")
    )
    page = Paginator(attempts, _HISTORY_PAGE).get_page(request.GET.get("page"))
    return render(request, "practice/history.html", {"page": page})
