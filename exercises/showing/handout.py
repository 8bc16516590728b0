"""What a task lists beside its text, as Markdown: for paper, and for systems other than ours."""

from exercises.formula.latex import symbol_latex
from exercises.formula.table_text import markdown_grid, table_cell, table_markdown
from exercises.notation.numbers import Symbol
from exercises.notation.richtext import escape_markdown
from exercises.parts.base import Part
from exercises.variants.exercise import Variant
from solvers.text import Text

__all__ = ["answer_lead", "question_markdown", "table_cell", "table_markdown", "task_markdown"]

_GIVEN = Text("Gegeben", "Given")
_ACCURACY = Text("Genauigkeit: {band}.", "Accuracy: {band}.")
_DIGITS = Text(
    "Rechnen Sie mit mindestens {digits} gültigen Ziffern.", "Carry at least {digits} significant digits."
)


def task_markdown(variant: Variant, lang: str, *, with_tables: bool = True) -> list[str]:
    """The blocks that follow the text and the figures."""
    exercise = variant.exercise
    rows = [
        [
            variant.fill(exercise.givens[name].spec.label, lang),
            f"{_lead(given.symbol)} {variant.fill(f'{{{name}}}', lang)}",
        ]
        for name, given in variant.visible_givens(lang).items()
    ]
    return [
        *([markdown_grid([_GIVEN[lang], ""], rows)] if rows else []),
        *(
            f"{variant.fill(step.spec.label, lang)}: {_DIGITS.format(lang, digits=step.spec.digits)}"
            for step in exercise.steps.values()
            if step.spec.digits and not step.spec.points and not step.spec.hidden
        ),
        *(table_markdown(table, lang) for table in exercise.tables if with_tables),
    ]


def question_markdown(variant: Variant, part: Part, lang: str) -> str:
    """Its label, with what she must know to answer it."""
    shape = part.shape
    notes = [_ACCURACY.format(lang, band=shape.accuracy[lang])] if shape.accuracy else []
    if shape.digits:
        notes.append(_DIGITS.format(lang, digits=shape.digits))
    notes += [variant.fill(condition, lang) for condition in shape.conditions]
    label = variant.fill(part.label, lang) or ("" if answer_lead(part, lang) else escape_markdown(part.name))
    return f"{label} ({' '.join(notes)})" if any(notes) else label


def answer_lead(part: Part, lang: str) -> str:
    """What stands before its field: `$F_A$ =`."""
    return _lead(part.shape.symbol_in(lang))


def _lead(symbol: Symbol | None) -> str:
    return f"${symbol_latex(symbol)}$ =" if symbol else ""
