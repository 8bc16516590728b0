from pruefstand.accounts.models import Identity, PasswordLink, User
from pruefstand.accounts.personal import Hers, PersonalData

DATA = PersonalData(
    hers=[Hers(User, "pk", withheld=["password"]), Hers(Identity), Hers(PasswordLink, withheld=["digest"])]
)
