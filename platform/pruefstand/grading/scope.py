"""Asks back where she says that a value is for one piece or for all, and the question may mean the other."""

import re

from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading.marks import Unreadable
from solvers.text import Text

_EACH = re.compile(r"\b(?:pro|je|per) (?!cent|mille)[^\W\d]{4,}", re.I)
_ALL = re.compile(r"\b(?:insgesamt|gesamt\w*|total|für alle|for all)\b", re.I)
_WHICH = Text(
    "„{words}“ kann den Wert ändern. Bitte geben Sie genau die gefragte Größe an, ohne diesen Zusatz.",
    "“{words}” may change the value. Please enter just the quantity that is asked, without that remark.",
)


def refuse_other_scope(variant: Variant, step: Step, typed: str, value: float, lang: str) -> None:
    """For a right value, the label must not say the opposite. A wrong one may be right times a count."""
    each, whole = _EACH.search(typed), _ALL.search(typed)
    said = each or whole
    if not said or (each and whole):
        return
    label, key = step.spec.label[lang], variant.si[step.name]
    same, opposite = (_EACH, _ALL) if each else (_ALL, _EACH)
    if same.search(label):
        return
    if step.matches(value, key):
        is_unclear = bool(opposite.search(label))
    else:
        givens = (variant.si[name] for name in variant.exercise.givens)
        counts = (n for n in givens if isinstance(n, float) and n > 1 and n.is_integer())
        is_unclear = any(step.matches(value * n if each else value / n, key) for n in counts)
    if is_unclear:
        raise Unreadable(_WHICH.format(lang, words=said[0]))
