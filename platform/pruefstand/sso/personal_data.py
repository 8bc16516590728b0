from allauth.account.models import EmailAddress, EmailConfirmation
from allauth.socialaccount.models import SocialAccount, SocialToken

from pruefstand.accounts.personal import Hers, PersonalData

DATA = PersonalData(
    hers=[
        Hers(EmailAddress),
        Hers(EmailConfirmation, "email_address__user", withheld=["key"]),
        Hers(SocialAccount),
        Hers(SocialToken, "account__user", withheld=["token", "token_secret"]),
    ]
)
