"""Her plan for the exam, and her skills."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_http_methods, require_safe

from pruefstand.accounts.services import visitor, visitor_or_new_guest
from pruefstand.practice.forms import ExamGoalForm
from pruefstand.practice.learner import learner_of
from pruefstand.practice.models import ExamGoal
from pruefstand.practice.plan import plan_for
from pruefstand.practice.progress import topics_for
from pruefstand.practice.recommendation import recommend
from pruefstand.practice.slips import recurring_slips


@require_http_methods(["GET", "HEAD", "POST"])
def plan(request: HttpRequest) -> HttpResponse:
    user, now = visitor(request), timezone.now()
    stored = ExamGoal.objects.filter(user=user)
    if "remove" in request.POST:
        stored.delete()
        return redirect("practice:plan")
    form = ExamGoalForm(request.POST if request.method == "POST" else None, instance=stored.first())
    if form.is_valid():
        ExamGoal.objects.update_or_create(user=visitor_or_new_guest(request), defaults=form.cleaned_data)
        return redirect("practice:plan")
    topics, learner = topics_for(user), learner_of(user, now)
    context = {
        "form": form,
        "goal": learner.goal,
        "today": timezone.localdate(now),
        "plan": plan_for(topics, now, learner),
        "recommendation": recommend(topics, now, learner=learner) if learner.goal else None,
    }
    return render(request, "practice/plan.html", context)


@require_safe
def skills(request: HttpRequest) -> HttpResponse:
    now = timezone.now()
    learner = learner_of(visitor(request), now)
    ranked = sorted(learner.skills.values(), key=lambda s: (s.level, -s.count, s.method.anchor))
    cards = [card for deck in learner.cards.values() for card in deck.values()]
    context = {
        "shaky": [skill for skill in ranked if skill.is_shaky],
        "sound": [skill for skill in ranked if not skill.is_shaky],
        "slips": recurring_slips(learner.observations, now),
        "cards": len(cards),
        "cards_due": sum(card.due <= now for card in cards),
    }
    return render(request, "practice/skills.html", context)
