from pruefstand.accounts.personal import Hers, PersonalData
from pruefstand.api.models import Token

DATA = PersonalData(hers=[Hers(Token, withheld=["digest"])])
