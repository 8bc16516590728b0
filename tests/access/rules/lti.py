from pruefstand.lti.models import Platform
from pruefstand.lti.registering import invitation_path
from tests.access.world import ALWAYS, EVERYONE, INSTRUCTORS, Rule


def connect(world):
    Platform.objects.create(name="moodle").contexts.create(course=world.course)


def invitation(world):
    return {"invitation": invitation_path("campus", verifies_email=False).split("/")[-2]}


RULES = [
    Rule("lti:status", INSTRUCTORS, prepare=connect),
    Rule("lti:keys", EVERYONE, in_exam=ALWAYS),
    # Its door is the operator's invitation.
    Rule("lti:register", EVERYONE, invitation),
    # Their door is the platform's signature, which tests/lti/ tries.
    Rule("lti:login", EVERYONE, methods=("POST",), in_exam=ALWAYS),
    Rule("lti:launch", EVERYONE, methods=("POST",), in_exam=ALWAYS),
    Rule("lti:enter", EVERYONE, lambda world: {"ticket": "none"}, methods=("POST",), in_exam=ALWAYS),
]
