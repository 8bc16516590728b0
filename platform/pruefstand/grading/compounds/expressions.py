"""Reads the answer to a step whose value is an expression or an equation, and looks again at a wrong one."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from exercises.formula import Undefined
from exercises.formula.algebra.calculus import TooHard
from exercises.formula.algebra.forms import HINTS
from exercises.formula.algebra.rounding import exact
from exercises.formula.algebra.terms import number, put_in, tidy
from exercises.formula.latex import formula_latex, text_latex
from exercises.formula.tree import Call, Node, Operation, names_in
from exercises.formula.values.expressions import WITH_CONSTANT, Equation, Symbolic, Verdict
from exercises.notation.tolerance import Tolerance
from exercises.notation.units import Unit, UnitError, parse_unit
from exercises.parts.base import Answer
from exercises.parts.formula import FormulaPart
from exercises.variants.step_parts import CompoundPart, StepPart
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.kinds.formula import COARSE, NO_CONSTANT, SIGN
from pruefstand.grading.kinds.formula.reading import TypedFormula, as_text, read_formula
from pruefstand.grading.marks import Mark, Preview, Status, Unreadable, typed_text
from solvers.text import Text

_NO_VALUE = Text(
    "Dieser Term teilt durch null, hat keinen reellen Wert oder ist zu groß.",
    "This expression divides by zero, has no real value or is too large.",
)
_NO_BARS = Text(
    "Das gilt nur, wo das Argument des Logarithmus positiv ist. Denken Sie an den Betrag.",
    "This holds only where the logarithm's argument is positive. Think of the absolute value.",
)


def _question(part: CompoundPart, lang: str) -> FormulaPart:
    """What the reader of formulas must know. None of it changes from variant to variant."""
    key, spec = part.key, part.step.spec
    assert isinstance(key, Symbolic)
    has_constant = key.variables and (
        key.integrated_in or spec.up_to == "constant" or spec.notation == WITH_CONSTANT
    )
    return FormulaPart(
        name=part.name,
        label=part.label,
        points=part.points,
        symbol=spec.symbol[lang] if spec.symbol else part.name,
        symbols=key.variables,
        right=(),
        mistakes=(),
        match="equation" if isinstance(key, Equation) else "up-to-constant" if has_constant else "equal",
    )


def _read(text: str, part: CompoundPart, lang: str) -> tuple[TypedFormula, Unit]:
    """It counts in the step's unit, unless another stands behind the whole of it."""
    question, unit = _question(part, lang), part.step.unit
    try:
        return read_formula(text, question, lang), unit
    except Unreadable:
        if unit.text and (split := re.fullmatch(r"(.*\S)\s+\[?([^\W\d][^\s\[\]]*)\]?", text.strip())):
            with suppress(UnitError):
                named, typed = parse_unit(split[2]), read_formula(split[1], question, lang)
                is_sum = isinstance(typed.tree, Operation) and typed.tree.operator in "+-"
                is_whole = named.factor == unit.factor or not is_sum or split[1].endswith(")")
                if named.dimension == unit.dimension and is_whole:
                    return typed, named
        raise


def _value(tree: Node, unit: Unit, part: CompoundPart, lang: str) -> Symbolic:
    key, constant = part.key, _question(part, lang).constant
    assert isinstance(key, Symbolic)
    plain = put_in(exact(tree), {constant.name: number(0)} if constant else {})
    is_named = constant is not None and constant.name in names_in(tree)
    try:
        if isinstance(plain, Operation) and plain.operator == "==":
            return replace(
                key, tree=replace(plain, operands=tuple(map(tidy, plain.operands))), as_written=tree
            )
        integrated_in = (key.integrated_in or key.variables[0].name) if is_named else ""
        value = replace(
            key, tree=tidy(plain), integrated_in=integrated_in, as_written=tree, asked=part.step.spec.notation
        )
        return value.mapped(unit.to_si)
    except Undefined as error:
        raise Unreadable(_NO_VALUE[lang]) from error


def read_symbolic(text: str, part: CompoundPart, lang: str) -> Symbolic:
    typed, unit = _read(text, part, lang)
    return _value(typed.tree, unit, part, lang)


def preview_symbolic(text: str, part: CompoundPart, lang: str) -> Preview:
    """As she wrote it. Tidying it would do some of her work."""
    typed, unit = _read(text, part, lang)
    _value(typed.tree, unit, part, lang)
    latex = formula_latex(typed.tree, lang)
    if unit.display:
        latex = rf"\left({latex}\right)\,{text_latex(unit.display)}"
    return Preview(as_text(typed.tree, lang), latex)


def reconsidered(mark: Mark, work: OwnWork, part: StepPart, answer: Answer, lang: str) -> Mark:
    """An expression that was not found right gets a second look."""
    if mark.credit == 1 or not (isinstance(part, CompoundPart) and isinstance(part.key, Symbolic)):
        return mark
    other = _second_look(work, part, typed_text(answer, lang), lang)
    # The author's hint says more than a usual slip.
    return other if other and not (mark.diagnosis and other.status == Status.WRONG) else mark


def _second_look(work: OwnWork, part: CompoundPart, text: str, lang: str) -> Mark | None:
    step, (typed, unit) = part.step, _read(text, part, lang)
    try:
        references = list(dict.fromkeys(_references(work, part)))
    except TooHard:
        return Mark(Status.REVIEW)

    def verdicts(tree: Node, tolerance: Tolerance = step.tolerance) -> set[Verdict]:
        with suppress(Unreadable, Undefined):
            value = _value(tree, unit, part, lang)
            return {value.verdict(reference, tolerance, step.spec.up_to) for reference in references}
        return set()

    found = verdicts(typed.tree)
    if Verdict.NO_CONSTANT in found:
        return Mark(Status.PARTIAL, 0.5, NO_CONSTANT[lang], "constant")
    if Verdict.WRONG_FORM in found:
        return Mark(Status.WRONG, feedback=HINTS[step.spec.notation][lang], diagnosis="form")
    if Verdict.UNSURE in found:
        return Mark(Status.REVIEW)
    for question, other in typed.others():
        if verdicts(other) - {Verdict.WRONG}:
            return Mark(Status.REVIEW, feedback=question[lang])
    is_integral = isinstance(part.key, Symbolic) and part.key.integrated_in
    if is_integral and (barred := _with_bars(typed.tree)) != typed.tree and Verdict.RIGHT in verdicts(barred):
        return Mark(Status.PARTIAL, 0.5, _NO_BARS[lang])
    if not isinstance(part.key, Equation) and Verdict.RIGHT in verdicts(Operation("neg", (typed.tree,))):
        return Mark(Status.WRONG, feedback=SIGN[lang], diagnosis="sign")
    if Verdict.RIGHT in verdicts(typed.tree, Tolerance(1)):
        return Mark(Status.WRONG, feedback=COARSE[lang], diagnosis="rounding")
    return None


def _with_bars(node: Node) -> Node:
    if not isinstance(node, Operation | Call):
        return node
    operands = tuple(map(_with_bars, node.operands))
    is_logarithm = isinstance(node, Call) and node.function == "ln"
    return replace(node, operands=(Call("abs", operands),) if is_logarithm else operands)


def _references(work: OwnWork, part: CompoundPart) -> Iterator[Symbolic]:
    step = part.step
    assert isinstance(part.key, Symbolic)
    yield part.key
    for _, replaced in work.routes(step.formula.names, without=step.name):
        try:
            if replaced:
                yield step.formula.evaluate(work.variant.recalculated(replaced))
        except TooHard:
            raise
        except Undefined:
            continue
