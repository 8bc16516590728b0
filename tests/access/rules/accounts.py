from pruefstand.accounts.links import new_password_link
from tests.access.world import ACCOUNTS, EVERYONE, Rule


def password_link(world):
    return {"token": new_password_link(world.student.user, "").split("/")[-2]}


RULES = [
    Rule("accounts:profile", ACCOUNTS),
    Rule("accounts:password", ACCOUNTS),
    Rule("accounts:reset", EVERYONE),
    Rule("accounts:set-password", EVERYONE, password_link),
    Rule("accounts:sign-in", EVERYONE),
    Rule("accounts:sign-up", EVERYONE),
    Rule("accounts:sign-out", EVERYONE),
]
