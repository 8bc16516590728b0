from django.conf import settings
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _


class ExamGoal(models.Model):
    """The exam that she practises for. The plan itself is derived from her marks whenever it is needed."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    day = models.DateField(_("Day of the exam"))
    minutes_a_day = models.PositiveSmallIntegerField(
        _("Minutes a day"), default=60, validators=[MinValueValidator(15), MaxValueValidator(600)]
    )
    # Slugs. Empty means all.
    topics = models.JSONField(default=list, blank=True)

    def __str__(self) -> str:
        return f"{self.user_id}: {self.day}"
