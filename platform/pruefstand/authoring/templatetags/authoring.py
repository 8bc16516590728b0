from typing import Any

from django import template

from pruefstand.accounts.models import User
from pruefstand.attempts.models import Attempt
from pruefstand.courses.models import Membership

register = template.Library()


@register.inclusion_tag("authoring/report_link.html", takes_context=True)
def report_link(context: template.Context, attempt: Attempt) -> dict[str, Any]:
    """A problem in practice goes to the tutors of her latest course, if she has one."""
    membership, user = context.get("membership"), context.get("user")
    if attempt.is_practice and isinstance(user, User) and not user.is_guest:
        membership = Membership.objects.admitted().filter(user=user).order_by("course").last()
    is_hers = membership is not None and attempt.user_id == membership.user_id
    return {"membership": membership if is_hers else None, "attempt": attempt}
