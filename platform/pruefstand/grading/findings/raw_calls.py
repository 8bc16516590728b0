"""Calls that a worked solution would print as program text."""

import re
from collections.abc import Iterator

from exercises.formula.closed_forms import inline_solvers
from exercises.formula.latex import NOTATIONS
from exercises.formula.tree import Call, walk
from exercises.notation.problems import Problem
from exercises.parts.fields import texts_in
from exercises.showing.recipe import limits_of
from exercises.variants.exercise import Exercise
from solvers.registry import find_solver
from solvers.text import LANGUAGES, Text

# The built-in functions for which a reader knows no sign. Look-ups and roundings are said in words.
_FOR_PROGRAMS = {"mod", "clear", "atan2"}
_CALL_IN_TEXT = re.compile(r"\b(\w+\.\w+|(?:auf|ab)?runden|round|ceil|floor)\}?(?:\\left)?\(")
_IN_FORMULA = Text(
    "Die Lösung zeigt {call}(…) wie in einem Programm. Schreiben Sie die Formel ohne diese Funktion, oder "
    "erklären Sie den Schritt unter note.",
    "The solution shows {call}(…) as in a program. Write the formula without this function, or explain "
    "the step under note.",
)
_IN_TEXT = Text(
    "Der Text zeigt {call}(…) wie in einem Programm. Sagen Sie es in Worten.",
    "The text shows {call}(…) as in a program. Say it in words.",
)


def raw_calls(exercise: Exercise) -> Iterator[Problem]:
    for step in exercise.steps.values():
        rules = step.choice.rules if step.choice else None
        trees = [step.formula.tree] if rules is None else [tree for rule in rules for tree in limits_of(rule)]
        calls = {n.function for tree in trees for n, _ in walk(inline_solvers(tree)) if isinstance(n, Call)}
        raw = sorted((calls & _FOR_PROGRAMS) - NOTATIONS.keys())
        if raw and not (step.spec.hidden or step.spec.note):
            yield exercise.source.problem("raw-call", _naming(_IN_FORMULA, raw[0]), (*step.path, "formula"))
    for path, text in texts_in(exercise.spec):
        if path[0] == "steps" or "explanation" in path:
            found = (call for lang in LANGUAGES for call in _CALL_IN_TEXT.findall(text[lang]))
            if call := next((call for call in found if "." not in call or find_solver(call)), None):
                yield exercise.source.problem("raw-call", _naming(_IN_TEXT, call), path)


def _naming(message: Text, call: str) -> Text:
    return Text(*(message.format(lang, call=call) for lang in LANGUAGES))
