from pruefstand.accounts.personal import Hers, PersonalData, Signed
from pruefstand.reports.models import FinalGrade, Objection

DATA = PersonalData(
    hers=[Hers(FinalGrade), Hers(Objection, "mark__task__sitting__user")],
    signed=[Signed(FinalGrade, "by"), Signed(Objection, "answered_by")],
)
