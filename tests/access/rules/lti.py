from pruefstand.lti.models import Platform
from tests.access.world import ALWAYS, EVERYONE, INSTRUCTORS, Rule


def connect(world):
    Platform.objects.create(name="moodle").contexts.create(course=world.course)


RULES = [
    Rule("lti:status", INSTRUCTORS, prepare=connect),
    Rule("lti:keys", EVERYONE, in_exam=ALWAYS),
    # Its door is the operator's invitation.
    Rule("lti:register", EVERYONE, lambda world: {"invitation": "none"}),
    # Their door is the platform's signature, which tests/lti/ tries.
    Rule("lti:login", EVERYONE, methods=("POST",), in_exam=ALWAYS),
    Rule("lti:launch", EVERYONE, methods=("POST",), in_exam=ALWAYS),
    Rule("lti:enter", EVERYONE, lambda world: {"ticket": "none"}, methods=("POST",), in_exam=ALWAYS),
]
