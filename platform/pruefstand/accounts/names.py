"""The order of people in every list: DIN 5007-1, where ä counts as a and ß as ss."""

import re
import unicodedata

from pruefstand.accounts.models import User

# Unicode does not take these apart into a letter and a mark.
_PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "\u0131": "i", "æ": "ae", "œ": "oe", "þ": "th", "-": " "}
)


def name_key(last_name: str, first_name: str = "", email: str = "") -> tuple[str, ...]:
    """By last name, then by first name. Marks and case decide only between names that are otherwise equal."""
    names = [unicodedata.normalize("NFKD", name) for name in (last_name or first_name or email, first_name)]
    letters = (" ".join(re.sub(r"[^\w\s]", "", name.casefold().translate(_PLAIN)).split()) for name in names)
    return (*letters, *names)


def person_key(user: User) -> tuple[str, ...]:
    return name_key(user.last_name, user.first_name, user.email or "")
