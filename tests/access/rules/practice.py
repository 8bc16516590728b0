from pruefstand.practice.services import check_answers, practise
from tests.access.world import EVERYONE, OWNER, Rule, once


@once
def exercise(world):
    return {"slug": world.store("bolt-pulley-bracket").slug}


def topic(world):
    return {"slug": world.store(**exercise(world)).topic}


@once
def attempt(world):
    return {"pk": practise(world.student.user, world.store(**exercise(world)), "de").pk}


@once
def undecided_attempt(world):
    started = practise(world.student.user, world.store("theory-helical-gears"), "de")
    check_answers(started, {"drawbacks": "Sie sind unbeliebt"}, "de")
    return {"pk": started.pk}


RULES = [
    Rule("practice:exercise", EVERYONE, exercise),
    Rule("practice:start", EVERYONE, exercise),
    Rule("practice:front", EVERYONE),
    Rule("practice:topics", EVERYONE),
    Rule("practice:topic", EVERYONE, topic),
    Rule("practice:next", EVERYONE),
    Rule("practice:attempt", OWNER, attempt),
    Rule("practice:solution", OWNER, attempt),
    Rule("practice:self-mark", OWNER, undecided_attempt),
    Rule("practice:intermediate", OWNER, lambda world: attempt(world) | {"name": "F_A"}),
    Rule("practice:search", EVERYONE),
    Rule("practice:formula-sheets", EVERYONE),
    Rule("practice:formulas", EVERYONE, topic),
    Rule("practice:progress", EVERYONE),
    Rule("practice:skills", EVERYONE),
    Rule("practice:plan", EVERYONE),
    Rule("practice:history", EVERYONE),
]
