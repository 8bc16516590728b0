from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models.functions import Lower
from django.utils.translation import gettext_lazy as _


class UserManager(BaseUserManager["User"]):
    @classmethod
    def normalize_email(cls, email: str | None) -> str:
        return (email or "").strip().lower()

    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email=self.normalize_email(username))

    def create_user(self, email: str | None, password: str | None = None, **fields: Any) -> "User":
        user = self.model(email=email, **fields)
        user.set_password(password)
        user.save()
        return user


class User(AbstractBaseUser):
    """A guest is signed in like anybody else, so `is_authenticated` does not mean `has an account`."""

    email = models.EmailField(
        _("E-mail address"),
        unique=True,
        null=True,
        blank=True,
        error_messages={"unique": _("There is already an account with this e-mail address.")},
    )
    first_name = models.CharField(_("First name"), max_length=150, blank=True)
    last_name = models.CharField(_("Last name"), max_length=150, blank=True)
    # Text, since leading zeros count.
    student_number = models.CharField(_("Student number"), max_length=40, blank=True)
    is_guest = models.BooleanField(default=False)
    # Made for an invitation, and not yet taken up by its person.
    is_placeholder = models.BooleanField(default=False)
    # Signing up proves nothing. A mailed link does, and so does the operator's word.
    email_verified = models.BooleanField(default=False)
    # The right to create courses.
    can_teach = models.BooleanField(default=False)
    is_active = models.BooleanField(default=True)
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        constraints = [
            models.UniqueConstraint(Lower("email"), name="email_once_in_any_case"),
            models.CheckConstraint(
                condition=models.Q(is_guest=False) | models.Q(email=None), name="guest_has_no_email"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.first_name} {self.last_name}".strip() or self.email or f"#{self.pk}"

    def save(self, **kwargs: Any) -> None:
        self.clean()
        super().save(**kwargs)

    def clean(self) -> None:
        self.email = UserManager.normalize_email(self.email) or None


class Identity(models.Model):
    """Who an account is to a learning platform or a sign-on provider."""

    user = models.ForeignKey(User, on_delete=models.CASCADE, related_name="identities")
    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issuer", "subject"], name="identity_once")]

    def __str__(self) -> str:
        return f"{self.subject} at {self.issuer}"


class PasswordLink(models.Model):
    """Lets its holder set the account's password. Only its address's owner and the operator ever see one."""

    user = models.ForeignKey(User, on_delete=models.CASCADE, related_name="password_links")
    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.user} until {self.expires_at}"


class Tally(models.Model):
    """How often something throttled has happened. The key is a digest, since people mistype secrets."""

    key = models.CharField(max_length=64, primary_key=True)
    count = models.PositiveIntegerField(default=0)
    expires_at = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.count} until {self.expires_at}"
