"""ILIAS QTI 1.2: the list of questions, and the types without variables."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from xml.etree.ElementTree import Element

from exercises.exchange import keys
from exercises.exchange.draft import Draft, Entry, Question
from exercises.exchange.ilias.formula import formula_question
from exercises.exchange.ilias.item import Item, metadata
from exercises.exchange.keys import Answer, NumberKey, Pair
from exercises.exchange.markup import decode_base64, plain_words
from exercises.exchange.numbers import number, numeral
from exercises.exchange.outcomes import Skip, asks_nothing, no_right_answer, unknown_type


def ilias_questions(root: Element, files: Mapping[str, bytes]) -> Iterator[Question]:
    for element in root.iter("item"):
        kind = metadata(element).get("QUESTIONTYPE", "")
        yield Question(plain_words(element.get("title", "")), kind, partial(_fill, element, kind, files))


def _fill(element: Element, kind: str, files: Mapping[str, bytes], draft: Draft) -> None:
    if kind not in _TYPES:
        raise unknown_type(kind or "QTI")
    item = Item(element, draft, files)
    draft.markup.read_ahead(" ".join(text.text or "" for text in element.iterfind("presentation//mattext")))
    _TYPES[kind](item)
    item.remaining_feedback()


def _text(element: Element | None) -> str:
    return "" if element is None else (element.text or "").strip()


def _is_shuffled(element: Element) -> bool:
    return any(choice.get("shuffle") == "Yes" for choice in element.iter("render_choice"))


def _ask(item: Item, entry: Entry, points: float) -> None:
    item.draft.ask(item.markdown(item.question_html()), entry, points)


def _choice(item: Item, *, multiple: bool) -> None:
    """An option has points for being ticked, and in a multiple choice also for being left."""
    ticked = {_text(test): points for test, points in item.scored("varequal")}
    left = {_text(test.find("varequal")): points for test, points in item.scored("not")} if multiple else {}
    labels = {label.get("ident", ""): label for label in item.element.iter("response_label")}
    best = [max(ticked.get(ident, 0), left.get(ident, 0)) for ident in labels]
    most = sum(best) if multiple else max(best, default=0)
    if most <= 0:
        raise no_right_answer()
    answers = [
        Answer(
            item.label(label),
            (ticked.get(ident, 0) - left.get(ident, 0)) / most,
            item.feedback(f"response_{ident}"),
        )
        for ident, label in labels.items()
    ]
    base, shuffle = sum(left.values()) / most, _is_shuffled(item.element)
    _ask(item, keys.choice(item.draft, answers, multiple=multiple, shuffle=shuffle, base_credit=base), most)


def _kprim(item: Item) -> None:
    tests = item.element.findall("resprocessing/respcondition/conditionvar/varequal")
    truth = {test.get("respident"): _text(test) == "1" for test in tests}
    labels = list(item.element.iter("response_label"))
    if any(label.get("ident") not in truth for label in labels):
        raise no_right_answer()
    columns = {
        True: item.markdown(item.meta.get("custom_true_option_label") or "+", flat=True),
        False: item.markdown(item.meta.get("custom_false_option_label") or "−", flat=True),
    }
    pairs = [Pair(item.label(label), [columns[truth[label.get("ident")]]]) for label in labels]
    entry = keys.matching(pairs, list(columns.values()), shuffle=_is_shuffled(item.element)) | {
        "kind": "table"
    }
    item.draft.note(
        "Jede Aussage zählt hier ein Viertel. Kprim gibt erst ab drei richtigen Punkte.",
        "Each claim is worth a quarter here. Kprim gives points only from three right ones on.",
    )
    _ask(item, entry, max((points for _, points in item.scored("and")), default=1))


def _matching(item: Item) -> None:
    labels = {label.get("ident", ""): label for label in item.element.iter("response_label")}
    terms = {ident: item.label(label) for ident, label in labels.items() if "match_group" not in label.attrib}
    pairs: dict[str, Pair] = {}
    for test, points in item.scored("varsubset"):
        term, _, definition = _text(test).partition(",")
        if points <= 0:
            keys.note_no_minus_points(item.draft)
        elif term not in terms or definition not in labels:
            raise Skip("Die Zuordnung ist unvollständig.", "The matching is incomplete.")
        elif definition in pairs:
            raise Skip("Zu einer Zeile gehören mehrere Begriffe.", "A row is matched with several terms.")
        else:
            pairs[definition] = Pair(item.label(labels[definition]), [terms[term]], points)
    entry = keys.matching(list(pairs.values()), list(terms.values()))
    _ask(item, entry, sum(pair.weight for pair in pairs.values()))


def _essay(item: Item) -> None:
    if item.meta.get("termrelation", "non") != "non":
        item.draft.note(
            "Schlüsselwörter werden nicht übernommen: Ein Mensch bewertet die Antwort.",
            "Keywords are left out: a person marks the answer.",
        )
    outcome = item.element.find("resprocessing/outcomes/decvar")
    _ask(item, keys.essay(), number(None if outcome is None else outcome.get("maxvalue"), 1))


def _between(item: Item, value: str, low: str | None, high: str | None) -> Entry:
    limits = number(low or value), number(high or value)
    key = numeral(number(value) if value else sum(limits) / 2)
    return keys.quantity(item.draft, [NumberKey(key, between=(numeral(limits[0]), numeral(limits[1])))])


def _numeric(item: Item) -> None:
    condition = item.element.find("resprocessing/respcondition")
    if condition is None:
        raise no_right_answer()
    entry = _between(item, "", condition.findtext(".//vargte"), condition.findtext(".//varlte"))
    _ask(item, entry, number(condition.findtext("setvar"), 1))


def _cloze(item: Item) -> None:
    if decode_base64(item.meta.get("combinations")) not in (b"", b"[]"):
        raise Skip(
            "Die Punkte hängen von Kombinationen der Lücken ab.", "Points depend on combinations of gaps."
        )
    right: dict[str, list[tuple[str, float]]] = {}
    for test, points in item.scored("varequal"):
        right.setdefault(test.get("respident", ""), []).append((_text(test), points))
    rating = item.meta.get("textgaprating", "ci")
    earning = [
        {text if rating == "cs" else text.lower() for text, points in gap if points > 0}
        for gap in right.values()
    ]
    if item.meta.get("identicalScoring") == "0" and sum(map(len, earning)) > len(set().union(*earning)):
        raise Skip(
            "Dieselbe Antwort darf nur in einer der Lücken zählen.",
            "The same answer may count in only one of the gaps.",
        )
    html, before = "", ""
    for child in item.flow:
        if child.tag == "material":
            # Two texts without a gap between them are the question and the start of the cloze.
            html += "<p></p>" * (before == "material") + item.html(child)
        else:
            html += _gap(item, child, right.get(child.get("ident", ""), []), rating)
        before = child.tag
    if not item.draft.asked:
        raise asks_nothing()
    item.draft.lay_out(item.markdown(html))


def _gap(item: Item, response: Element, right: list[tuple[str, float]], rating: str) -> str:
    draft, field = item.draft, response.find("render_fib")
    most = max((points for _, points in right), default=0)
    if most <= 0:
        raise no_right_answer()
    if field is None:
        options = [
            Answer(draft.markup.convert(text, "plain", flat=True), points / most) for text, points in right
        ]
        return draft.gap(keys.choice(draft, options, multiple=False, shuffle=_is_shuffled(response)), most)
    if response.tag == "response_num":
        return draft.gap(_between(item, right[0][0], field.get("minnumber"), field.get("maxnumber")), most)
    if rating not in ("ci", "cs"):
        raise Skip(
            "Eine Lücke wird mit Levenshtein-Abstand bewertet.", "A gap is marked by Levenshtein distance."
        )
    answers = [
        Answer(text.replace("*", r"\*"), points / most) for text, points in sorted(right, key=lambda r: -r[1])
    ]
    return draft.gap(keys.words(draft, answers, match_case=rating == "cs"), most)


_TYPES: dict[str, Callable[[Item], None]] = {
    "SINGLE CHOICE QUESTION": partial(_choice, multiple=False),
    "MULTIPLE CHOICE QUESTION": partial(_choice, multiple=True),
    "KPRIM CHOICE QUESTION": _kprim,
    "MATCHING QUESTION": _matching,
    "TEXT QUESTION": _essay,
    "NUMERIC QUESTION": _numeric,
    "CLOZE QUESTION": _cloze,
    "assFormulaQuestion": formula_question,
}
# Newer releases name a type by its class.
_CLASSES = "SingleChoice MultipleChoice KprimChoice MatchingQuestion TextQuestion Numeric ClozeTest"
_TYPES |= {f"ass{name}": read for name, read in zip(_CLASSES.split(), _TYPES.values(), strict=False)}
