from pruefstand.accounts.personal import Hers, PersonalData
from pruefstand.attempts.models import Attempt, Draft, Help, Submission

DATA = PersonalData(
    hers=[
        # The seed is the key of an exam that may still be running.
        Hers(Attempt, withheld=["seed"]),
        Hers(Draft, "attempt__user"),
        Hers(Help, "attempt__user"),
        Hers(Submission, "attempt__user"),
    ]
)
