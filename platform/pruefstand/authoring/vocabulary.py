"""What the editor completes: units, functions, tables and figures."""

from functools import cache
from typing import Any

from exercises.bank import TOPICS
from exercises.figures.registry import load_library
from exercises.formula.functions import FUNCTIONS
from exercises.formula.overloads import named_overloads
from exercises.notation.unit_table import USUAL_SYMBOLS
from exercises.variants.exercise import Exercise
from pruefstand.practice.formula_sheet import solver_entry
from pruefstand.templatetags.design import equation
from solvers.registry import chapters

_USUAL_UNITS = (
    "N kN N*m N*mm N/mm^2 MPa N/mm mm/N mm mm^2 mm^3 mm^4 um m kg kg/m^3 1/min m/s m/s^2 kW W deg %"
)


@cache
def vocabulary(lang: str) -> dict[str, list[dict[str, Any]]]:
    """Each word has the `text` to insert, and may have a `note` and a formula as `html`."""
    solvers = [solver for chapter in chapters() for solver in chapter.solvers.values()]
    return {
        "unit": [{"text": unit} for unit in dict.fromkeys([*_USUAL_UNITS.split(), *USUAL_SYMBOLS])],
        "function": [
            *({"text": f"{name}()"} for name in dict.fromkeys([*FUNCTIONS, *named_overloads()])),
            {"text": "pi"},
            *(
                {
                    "text": f"{solver.name}({', '.join(parameter.name for parameter in solver.parameters)})",
                    "note": solver.title[lang],
                    "html": equation(" = ".join(links))
                    if (links := solver_entry(solver, lang).equation)
                    else "",
                }
                for solver in solvers
            ),
        ],
        "table": [{"text": name, "note": t.title[lang]} for c in chapters() for name, t in c.tables.items()],
        "figure": [
            {"text": name, "note": entry.description[lang]} for name, entry in sorted(load_library().items())
        ],
        "topic": [{"text": name, "note": title[lang]} for name, title in TOPICS.items()],
    }


def table_lookups(exercise: Exercise, lang: str) -> list[dict[str, str]]:
    """The columns of its own tables, as formulas call them."""
    return [
        {
            "text": f"{name}.{column}({', '.join(key.name for key in spec.read.keys)})",
            "note": spec.title[lang],
        }
        for name, spec in exercise.spec.own_tables.items()
        for column, field in spec.read.fields.items()
        if field not in spec.read.keys
    ]
