"""Deep Linking: the signed answers among which an instructor picks inside the platform."""

from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem

from pruefstand.assignments.models import Assignment
from pruefstand.assignments.standing import with_totals
from pruefstand.lti.claims import ASSIGNMENT_PARAMETER, Message
from pruefstand.lti.client import allowing_for_clocks, registration
from pruefstand.lti.contexts import context_of
from pruefstand.lti.models import Platform


def _column_maximum(assignment: Assignment) -> int:
    """Moodle saves only whole numbers up to 100. It scales each score, which names its own maximum."""
    points = getattr(assignment, "total_points", 0) or 0
    return int(points) if 1 <= points <= 100 and points == int(points) else 100


def offers(platform: Platform, message: Message, launch_url: str) -> list[tuple[Assignment | None, str]]:
    """Each assignment with its answer, and last the whole course. The browser posts one straight back."""
    reply = DeepLink(registration(platform), message.deployment_id, {"data": message.return_data})
    context = context_of(platform, message)
    assignments = with_totals(context.course.assignments.order_by("pk")) if context else []

    def signed(assignment: Assignment | None) -> str:
        item = (
            DeepLinkResource().set_url(launch_url).set_title(assignment.title if assignment else "Prüfstand")
        )
        # ILIAS fails on an item without custom parameters.
        item.set_custom_params({ASSIGNMENT_PARAMETER: str(assignment.pk) if assignment else "none"})
        if assignment:
            item.set_lineitem(LineItem().set_score_maximum(_column_maximum(assignment)))
        claims = allowing_for_clocks(reply.get_message_jwt([item]))
        present = {name: value for name, value in claims.items() if value is not None}
        return str(reply.encode_jwt(present))  # type: ignore[no-untyped-call]

    return [(assignment, signed(assignment)) for assignment in (*assignments, None)]
