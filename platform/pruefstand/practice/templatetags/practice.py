from django import template
from django.utils.translation import gettext as _

from exercises.models import StoredExercise
from pruefstand.practice.expected_time import expected_minutes

register = template.Library()


@register.filter
def expected_time(exercise: StoredExercise) -> str:
    return _("about %(minutes)d min") % {"minutes": expected_minutes(exercise)}
