"""Example values that contradict the row of the table that they stand in."""

from collections.abc import Iterator

from exercises.formula import Undefined
from exercises.formula.lookups import Lookup
from exercises.formula.tree import Call, walk
from exercises.notation.problems import Problem
from exercises.parts.base import Value
from exercises.variants.design import is_same
from exercises.variants.exercise import Variant
from exercises.variants.graph import Given, Step
from solvers.text import Text

# An example may round what its table says.
_ROUNDING = 0.005
# From a standard table it may depart on purpose, as with a hole between the fine and the medium series.
_OFF_STANDARD = 0.12


def contradicted_originals(original: Variant) -> Iterator[Problem]:
    exercise = original.exercise
    for name, quantity in exercise.quantities.items():
        if quantity.spec.original is None:
            continue
        try:
            listed = _listed_value(quantity, original)
        except Undefined:
            continue
        if listed is not None and not _agrees(quantity, original.si[name], listed):
            de, en = (
                [quantity.format(v, lang) for v in (original.si[name], listed)] for lang in ("de", "en")
            )
            message = Text(
                f"Das Beispiel setzt {name} = {de[0]}, aber in seiner Tabellenzeile steht {de[1]}. "
                f"Löschen Sie den Beispielwert (original) von {name}, oder wählen Sie eine andere Zeile.",
                f"The example has {name} = {en[0]}, but its row of the table says {en[1]}. "
                f"Remove the example value (original) of {name}, or pick another row.",
            )
            yield exercise.source.problem("original-contradicts-table", message, (*quantity.path, "original"))


def _agrees(quantity: Given | Step, example: Value, listed: Value) -> bool:
    if not (isinstance(example, float) and isinstance(listed, float)):
        return is_same(example, listed)
    trees = [f.tree for f in ((quantity.formula,) if isinstance(quantity, Step) else quantity.formulas)]
    is_standard = any(isinstance(n, Call) and n.solver and not n.own for tree in trees for n, _ in walk(tree))
    return abs(example - listed) <= (_OFF_STANDARD if is_standard else _ROUNDING) * abs(
        listed - quantity.unit.offset
    )


def _listed_value(quantity: Given | Step, original: Variant) -> Value | None:
    """In SI, if the value comes from a table: a column under `values`, a look-up, or a formula of texts."""
    if isinstance(quantity, Given) and (column := quantity.spec.values):
        row = round(quantity.formulas[0].evaluate(original.si))
        return quantity.to_si(column[row - 1]) if 1 <= row <= len(column) else None
    if quantity.spec.formula is None or (isinstance(quantity, Step) and quantity.choice):
        return None
    formula = quantity.formula if isinstance(quantity, Step) else quantity.formulas[0]
    looks_up = any(isinstance(node, Call) and isinstance(node.own, Lookup) for node, _ in walk(formula.tree))
    by_texts = bool(formula.names) and all(isinstance(original.si[name], str) for name in formula.names)
    is_rounded = isinstance(quantity, Given) and (quantity.spec.step or quantity.spec.digits)
    value: Value | None = formula.evaluate(original.si) if (looks_up or by_texts) and not is_rounded else None
    return value
