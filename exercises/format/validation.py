"""Puts pydantic's findings into an author's words."""

from pydantic_core import ErrorDetails

from exercises.notation.problems import BadValue, Path
from solvers.text import Text

_NUMBER = Text("hier gehört eine Zahl ohne Einheit hin", "this must be a number, without a unit")
_WHOLE = Text("hier gehört eine ganze Zahl hin", "this must be a whole number")
_TRUTH = Text("hier gehört true oder false hin", "this must be true or false")
_LIST = Text("hier gehört eine Liste hin", "this must be a list")
_SECTION = Text("hier gehören Einträge wie „name: Wert“ hin", "this must hold entries such as 'name: value'")
_ONE_OF = Text("möglich ist nur: {expected}", "this must be one of: {expected}")
_NAME = Text(
    "ein Name beginnt mit einem Buchstaben und enthält nur A–Z, Ziffern und _, etwa F_A oder sigma_b",
    "a name starts with a letter and holds only A–Z, digits and _, as in F_A or sigma_b",
)
_BY_TYPE = {
    **dict.fromkeys(("float_type", "float_parsing", "finite_number"), _NUMBER),
    **dict.fromkeys(("int_type", "int_parsing", "int_from_float"), _WHOLE),
    **dict.fromkeys(("bool_type", "bool_parsing"), _TRUTH),
    **dict.fromkeys(("list_type", "tuple_type"), _LIST),
    **dict.fromkeys(("dict_type", "model_type", "model_attributes_type"), _SECTION),
    **dict.fromkeys(("literal_error", "enum"), _ONE_OF),
    "missing": Text("bitte füllen Sie dies aus", "please fill this in"),
    "extra_forbidden": Text(
        "diesen Eintrag gibt es hier nicht; in {{…}} braucht ein Wert mit Komma Anführungszeichen",
        "there is no such key here; inside {{…}}, a value with a comma needs quotes",
    ),
    "string_type": Text("hier gehört ein Text hin", "this must be a text"),
    "string_too_short": Text("bitte füllen Sie dies aus", "please fill this in"),
    "string_too_long": Text("erlaubt sind {max_length} Zeichen", "at most {max_length} characters fit"),
    "greater_than": Text("der Wert muss größer als {gt:g} sein", "this must be greater than {gt:g}"),
    "greater_than_equal": Text("der Wert muss mindestens {ge:g} sein", "this must be at least {ge:g}"),
    "less_than": Text("der Wert muss kleiner als {lt:g} sein", "this must be less than {lt:g}"),
    "less_than_equal": Text("der Wert darf höchstens {le:g} sein", "this must be at most {le:g}"),
    "too_short": Text("nötige Einträge: mindestens {min_length}", "entries needed: at least {min_length}"),
    "too_long": Text("erlaubte Einträge: höchstens {max_length}", "entries allowed: at most {max_length}"),
    "union_tag_not_found": Text("die Art der Frage (kind) fehlt", "the kind of question is missing"),
    "union_tag_invalid": Text(
        "die Art der Frage (kind) ist eine von: {expected_tags}", "the kind must be one of: {expected_tags}"
    ),
}
_PATTERN_BY_KEY: dict[str | int, Text] = {
    "[key]": _NAME,
    "first": _NAME,
    "id": Text(
        "die Kennung enthält nur a–z, Ziffern und einzelne Bindestriche",
        "the id holds only a–z, digits and single hyphens",
    ),
    "margin": Text("schreiben Sie einen Anteil wie 3 % oder 0", "write a share such as 3 %, or 0"),
    "before": Text("erlaubt sind bis zu drei der Zeichen - x /", "up to three of the signs - x / fit here"),
}
_OTHER_PATTERN = Text("das hat nicht die erwartete Form", "this does not have the expected form")


def explain(details: ErrorDetails) -> tuple[Path, Text]:
    """The key to mend, and a clause that says why: it starts in lower case and has no full stop."""
    path, context = details["loc"], details.get("ctx", {})
    if isinstance(error := context.get("error"), BadValue):
        return (*path, error.key) if error.key else path, error.message
    if details["type"] == "string_pattern_mismatch":
        return path, _PATTERN_BY_KEY.get(path[-1], _OTHER_PATTERN)
    if wording := _BY_TYPE.get(details["type"]):
        return path, Text(wording.format("de", **context), wording.format("en", **context))
    return path, Text.same(details["msg"].removeprefix("Value error, "))
