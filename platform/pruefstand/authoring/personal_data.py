from pruefstand.accounts.personal import Hers, PersonalData, Signed
from pruefstand.authoring.models import ExerciseDraft, ProblemReport, Publication

DATA = PersonalData(
    hers=[Hers(ProblemReport, "attempt__user")],
    signed=[Signed(Publication, "author"), Signed(ExerciseDraft, "saved_by")],
)
