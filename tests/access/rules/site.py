from tests.access.world import EVERYONE, Rule

RULES = [Rule("health", EVERYONE), Rule("language", EVERYONE)]
