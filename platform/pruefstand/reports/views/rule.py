from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from pruefstand.assignments.records import Finalisation
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import posted
from pruefstand.reports.changes import change_rule
from pruefstand.reports.exam_forms import RuleForm, refusal_into
from pruefstand.reports.stated_rule import rule_in_words, rule_of


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@course_view(Role.INSTRUCTOR)
def edit(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, is_preview = membership.course, "preview" in request.POST
    rule, effects = rule_of(course), []
    form = RuleForm(list(course.assignments.all()), rule, posted(request))
    if form.is_valid():
        with refusal_into(form):
            reason = form.cleaned_data["reason"]
            effects = change_rule(course, form.rule(), membership.user, reason, dry_run=is_preview)
            if not is_preview:
                messages.success(request, _("The rule is saved."))
                return redirect(request.path)
    context = {
        "membership": membership,
        "form": form,
        "effects": effects,
        "stated": rule_in_words(course, rule),
        "proposed": rule_in_words(course, form.rule()) if effects else [],
        "has_finalised": Finalisation.objects.filter(assignment__course=course).exists(),
    }
    return render(request, "reports/rule.html", context, status=422 if form.errors else 200)
