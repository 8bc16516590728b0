from tests.access.world import TUTORS, Rule

RULES = [Rule("authoring:list", TUTORS)]
