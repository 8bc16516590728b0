"""Marks a formula: any expression that is equivalent to the key is right."""

from exercises.formula.algebra.forms import HINTS, has_form
from exercises.formula.algebra.matching import is_match
from exercises.formula.algebra.rounding import authors_number, exact, fine, with_numbers
from exercises.formula.latex import formula_latex
from exercises.formula.parser import parse
from exercises.formula.tree import Node, Operation, names_in
from exercises.parts.base import Answer
from exercises.parts.formula import FormulaPart
from pruefstand.grading.kinds.formula.reading import TypedFormula, as_text, read_formula
from pruefstand.grading.marks import Mark, Marker, Preview, Status, typed_text
from solvers.text import Text

SIGN = Text("Prüfen Sie das Vorzeichen.", "Check the sign.")
COARSE = Text(
    "Eine Zahl ist zu grob gerundet. Geben Sie mehr Stellen an.",
    "A number is rounded too coarsely. Give more digits.",
)
NO_CONSTANT = Text("Die Integrationskonstante fehlt.", "The constant of integration is missing.")


def _read(part: FormulaPart, answer: Answer, lang: str) -> TypedFormula:
    return read_formula(typed_text(answer, lang), part, lang)


def _is_same(part: FormulaPart, typed: Node, key: Node) -> bool | None:
    return is_match(typed, key, part.readable_symbols, part.match)


def _is_meant(part: FormulaPart, typed: Node, source: str) -> bool | None:
    """Her rounded numbers may stand for the key's, or the key's for hers: 0.785 for π/4."""
    key = parse(source)
    if (verdict := _is_same(part, fine(typed), key)) is not False:
        return verdict
    loose = with_numbers(key, authors_number)
    return loose != key and _is_same(part, fine(loose), exact(typed)) is True


def _mark(part: FormulaPart, typed: TypedFormula, lang: str) -> Mark:
    tree = typed.tree
    verdicts = {right: _is_meant(part, tree, right) for right in part.right}
    if met := [parse(right) for right, verdict in verdicts.items() if verdict]:
        if not any(has_form(tree, part.form, key, part.readable_symbols) for key in met):
            return Mark(Status.WRONG, feedback=HINTS[part.form][lang], diagnosis="form")
        if part.match == "antiderivative" and part.constant and part.constant.name not in names_in(tree):
            return Mark(Status.PARTIAL, 0.5, NO_CONSTANT[lang], "constant")
        return Mark.of_credit(1)
    if None in verdicts.values():
        return Mark(Status.REVIEW)
    for question, other in typed.others():
        if any(_is_same(part, fine(other), parse(right)) for right in part.right):
            # To ask back only here would tell her, at no cost, that the other reading is the key.
            return Mark(Status.REVIEW, feedback=question[lang])
    return _diagnosed(part, tree, lang)


def _diagnosed(part: FormulaPart, tree: Node, lang: str) -> Mark:
    for number, (mistake, hint) in enumerate(part.mistakes, start=1):
        if _is_same(part, fine(tree), parse(mistake)):
            return Mark(Status.WRONG, feedback=hint[lang], diagnosis=f"{part.name}.{number}")
    key = parse(part.right[0])
    if part.match != "equation" and _is_same(part, Operation("neg", (fine(tree),)), key):
        return Mark(Status.WRONG, feedback=SIGN[lang], diagnosis="sign")
    if fine(tree) != tree and _is_same(part, tree, key):
        return Mark(Status.WRONG, feedback=COARSE[lang], diagnosis="rounding")
    return Mark.of_credit(0)


def _preview(part: FormulaPart, typed: TypedFormula, lang: str) -> Preview:
    return Preview(as_text(typed.tree, lang), f"{part.lead_latex} {formula_latex(typed.tree, lang)}".strip())


MARKER = Marker(FormulaPart, _read, _mark, _preview)
