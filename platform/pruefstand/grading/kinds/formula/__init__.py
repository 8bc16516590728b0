"""Marks a formula: any expression that is equivalent to the key is right."""

from exercises.formula.evaluation import evaluator
from exercises.formula.latex import formula_latex
from exercises.formula.tree import Operation
from exercises.parts.base import Answer
from exercises.parts.formula import FormulaPart
from pruefstand.grading.kinds.formula.probing import is_equivalent
from pruefstand.grading.kinds.formula.reading import TypedFormula, as_text, read_formula
from pruefstand.grading.marks import Mark, Marker, Preview, Status, typed_text
from solvers.text import Text

_SIGN = Text("Prüfen Sie das Vorzeichen.", "Check the sign.")


def _read(part: FormulaPart, answer: Answer, lang: str) -> TypedFormula:
    return read_formula(typed_text(answer, lang), part, lang)


def _mark(part: FormulaPart, typed: TypedFormula, lang: str) -> Mark:
    compute = evaluator(typed.tree)
    if any(is_equivalent(compute, right, part.symbols, rounded=typed.is_rounded) for right in part.right):
        return Mark.of_credit(1)
    for number, (mistake, hint) in enumerate(part.mistakes, start=1):
        if is_equivalent(compute, mistake, part.symbols, rounded=typed.is_rounded):
            return Mark(Status.WRONG, feedback=hint[lang], diagnosis=f"{part.name}.{number}")
    negated = evaluator(Operation("neg", (typed.tree,)))
    if is_equivalent(negated, part.right[0], part.symbols, rounded=typed.is_rounded):
        return Mark(Status.WRONG, feedback=_SIGN[lang], diagnosis="sign")
    return Mark.of_credit(0)


def _preview(part: FormulaPart, typed: TypedFormula, lang: str) -> Preview:
    return Preview(as_text(typed.tree, lang), f"{part.lead_latex} {formula_latex(typed.tree, lang)}".strip())


MARKER = Marker(FormulaPart, _read, _mark, _preview)
