from tests.access.world import ACCOUNTS, EVERYONE, Rule

RULES = [
    Rule("accounts:profile", ACCOUNTS),
    Rule("accounts:password", ACCOUNTS),
    Rule("accounts:sign-in", EVERYONE),
    Rule("accounts:sign-up", EVERYONE),
    Rule("accounts:sign-out", EVERYONE),
]
