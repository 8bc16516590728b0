from pruefstand.accounts.links import new_password_link
from tests.access.world import ACCOUNTS, ALWAYS, EVERYONE, Rule


def password_link(world):
    return {"token": new_password_link(world.student.user, "").split("/")[-2]}


RULES = [
    Rule("accounts:profile", ACCOUNTS, in_exam=ALWAYS),
    Rule("accounts:password", ACCOUNTS, in_exam=ALWAYS),
    Rule("accounts:reset", EVERYONE, in_exam=ALWAYS),
    Rule("accounts:set-password", EVERYONE, password_link, in_exam=ALWAYS),
    Rule("accounts:sign-in", EVERYONE, in_exam=ALWAYS),
    Rule("accounts:sign-up", EVERYONE),
    Rule("accounts:sign-out", EVERYONE, in_exam=ALWAYS),
]
