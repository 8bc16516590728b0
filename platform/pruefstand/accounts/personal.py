"""How an app names its personal data: as `DATA` in its own `personal_data.py`.

`operations/personal_data.py` exports and erases by these names.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from django.db.models import Model

from pruefstand.accounts.models import User


class PersonError(Exception):
    pass


@dataclass(frozen=True, slots=True)
class Hers:
    """Rows that are exported to her, and deleted with her account."""

    model: type[Model]
    # The lookup from the model to the account.
    owner: str = "user"
    # Fields that stay out of the export: secrets, keys, and other people's data.
    withheld: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Signed:
    """Her work as staff. It is the course's, and stays without her name."""

    model: type[Model]
    field: str


@dataclass(frozen=True, slots=True)
class PersonalData:
    hers: Sequence[Hers] = ()
    signed: Sequence[Signed] = ()
    # Deletes what names her without pointing to her account, given the ids of her courses.
    # A `PersonError` refuses the whole erasure.
    erase: Callable[[User, set[int]], None] | None = None
    # The ids of the courses in which this app knows her.
    courses: Callable[[User], set[int]] | None = None
