from pruefstand.accounts.models import User
from pruefstand.accounts.personal import Hers, PersonalData
from pruefstand.lti.models import Delivery, Launch, Participant


def _erase(user: User, courses: set[int]) -> None:
    for subject in user.identities.values_list("subject", flat=True):
        Launch.objects.filter(message__sub=subject).delete()


DATA = PersonalData(hers=[Hers(Participant), Hers(Delivery, "participant__user")], erase=_erase)
