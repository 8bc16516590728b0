"""Judges the words around a value: whether they can be set aside, or might change what it means."""

import re
from difflib import get_close_matches

from exercises.notation.unit_words import UNIT_NAMES
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.harmless import any_of, is_listed, unknown_word
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.tokens import SCALES
from pruefstand.grading.reading.vocabulary import LOOSE_PREFIXES, meanings

_HEDGE = any_of(
    "oder bzw beziehungsweise entweder vielleicht vllt vlt evtl eventuell* vermut* wahrscheinlich* wohl "
    "möglich* ggf gegebenenfalls glaub* denke schätz* geschätzt gerate* tippe hoffe* unsicher* unklar "
    "ahnung alternativ* sonst ansonsten andernfalls aber doch jedoch sondern eigentlich eher falls wenn "
    "könnte* müsste* sollte* dürfte* wäre* hätte* würde* angeblich or either maybe perhaps possibl* "
    "probabl* likely presum* guess* think believe suppose hope* unsure uncertain unclear idk dunno "
    "otherwise else but however actually rather if unless could might may should would"
)
_NEGATION = any_of(
    "nicht* nich kein* nie niemals nein weder falsch* ungleich statt anstatt anstelle außer ausser kaum "
    "unmöglich ungültig verworfen gestrichen quatsch unsinn not no never neither nor none cannot *n't isnt "
    "cant wont doesnt dont nope nee nciht ignor* "
    "wrong* false incorrect* instead except hardly impossible invalid unequal"
)
_REJECTION = any_of(
    "versag* bricht reißt scheidet entfällt ungeeignet* unzureichend* unzulässig* ungenügend* überlastet "
    "fail* breaks insufficient unsuitable inadequate unsafe overloaded"
)
_TOO = re.compile(r"\b(?:zu (?:klein|groß|gross|kurz|lang|schwach|dünn|dick|knapp)|too \w+)", re.I)
_ARITHMETIC = any_of(
    "zuviel zuwenig *fachte* *facht anderthalb* viel wenig* too dutzend dozen prozentig* "
    "bis ohne without mal plus minus negativ* durch geteilt "
    "dividiert multipliziert hoch wurzel* quadr* "
    "kubi* kehrwert reziprok halb* hälfte *doppel* *fach *fache *faches drittel viertel fünftel zehntel "
    "hundert* tausend* zwei drei vier fünf sechs sieben acht neun zehn elf zwölf zwanzig beide* mehr "
    "weniger größer kleiner höher niedriger über unter oberhalb unterhalb abzüglich zuzüglich abzgl zzgl "
    "zusätzlich pro je jeweils vorzeichen* zehnerpotenz* exponent* times negative divided multiplied root "
    "square* cube* reciprocal inverse half halved twice double* triple* *fold third quarter tenth hundred* "
    "thousand* billion* milli* two three four five six seven eight nine ten eleven twelve twenty both more "
    "less fewer greater smaller larger higher lower over under above below additional* extra per each sign "
    "pi e log* ln lg exp sin* cos* tan* cot* arc* asin acos atan sqrt"
)
# Names of quantities, and other words, that only begin or end like one of those.
_INNOCENT = any_of("sind sinn* since single tang* tank* cost* logisch* *einfach* doppelt?[a-z]{5,} quadrant")
# Which way is positive is the task's to say.
_DIRECTION = any_of(
    "links* rechts* oben unten *wärts vorn vorne hinten innen außen aussen entgegen* gegen* umgekehrt* "
    "*uhrzeiger* uzs *drehend *richtung left* right* up upward* down downward* inward* outward* backward* "
    "forward* opposite against revers* *clockwise cw ccw direction"
)
_NEGATIVE = any_of(
    "druck druckkraft druckkräfte druckspannung druckstab druckbe* gedrückt drückend* pushing "
    "stauch* gestaucht verkürz* "
    "kürzer abnahme verlust abkühlung abgeführt* abgegeben* übermaß übermass unterdruck verzögerung "
    "kapazitiv compress* shorten* shorter contraction decrease loss drop cooling released rejected "
    "interference deceleration capacitive hogging deficit"
)
_POSITIVE = any_of(
    "zug zugkraft zugkräfte zugspannung zugstab zugbe* gezogen verlänger* zunahme gewinn zugeführt* spiel "
    "induktiv positiv* betrag betragsmäßig tension tensile elongation increase gain profit clearance "
    "inductive sagging magnitude absolute"
)
_PRESSURE = any_of("druck verlust loss drop")
# Short words that are no symbol and no unit, even where they look like one.
_FILLER = any_of(
    "a am an as at be bei by ca da das dem den der des die du ein er es for für get hat has ich im in is "
    "ist it its man mit my of ok on so the to um und and von vom was we wir zu zum zur aus are als max erf "
    "zul vgl ges gew ans rd gut use us me"
)
_PLACES = (
    r"tab(?:elle|le)?|tb|gl(?:eichung)?|eq(?:uation)?|formel|bild|abb|fig(?:ure)?|seite|page|din|iso|en|vdi|"
    r"aufgabe|task|teil|part|schritt|step|schraube|bolt|"
    r"(?:auf|fest|los)?lager|bearing|support|punkt|point|stelle|stab|bar|"
    r"welle|shaft|rad|gear|feder|spring|stufe|stage|zustand|state|fall|case|masche|mesh|knoten|node|reihe"
)
# Numbers and letters that name something: Tabelle 8.2, Lager A, mit z = 4, i. O.
_REFERENCE = re.compile(
    rf"\b(?i:{_PLACES})\.? (?:(?i:en|iso) )*(?:[0-9]+(?:[-.][0-9]+)*[a-z]?|[A-Z]|[a-f]\))"
    r"(?![\w,]*[0-9])(?!\w)"
    r"|\b(?:mit|bei|für|with|at|for) [^\W\d]\w* ?= ?-?[0-9][0-9.,]*(?: ?(?:[^\W\d]{1,3}|°C?|%)(?!\w))?"
    r"|\b(?:i\. ?O|d\. ?h|s\. ?o|i\.e|p\. ?a)\b\.?|\bI(?= [a-z])"
    r"|\b(?:auf|to) [1-6] (?=Stellen|Nachkomma|signifi|digits|decimal)"
    r"|\b[1-6] s\.? ?f\b|\brounded (?:up|down)"
    r"|\b(?:nicht gerundet|not rounded|(?:ohne|keine) Einheit|(?:no|without) units?|siehe oben|see above)\b"
    r"|\b[1-6] d\.? ?p\b"
)
# The left support is a place, and no direction.
_SIDE = re.compile(r"\b(?:left|right)(?:-hand)? (?=support|bearing|reaction|end|side|spring|bolt)", re.I)
_FACTOR = r"\w*(?:faktor|factor|beiwert|koeffizient|coefficient|sicherheit|safety|reserve|margin)\w*"
_APPLIED_FACTOR = rf"\b(?:mit|with|um|by) (?:\w+ ){{0,2}}{_FACTOR}"
# These words may count pieces, but a value that is divided by one is another quantity.
_PER_MEASURE = re.compile(
    r"(?:\b(?:pro|je|per) |/ ?)(?!reib|scher|trenn|schnitt)(?:\w*flächen?|surfaces?|times?|loads?)\b", re.I
)
_LIKE_A_UNIT = 0.8
_WORD = re.compile(r"[^\W\d][\w']*")
# Before a noun, a dash may subtract it.
_PUNCTUATION = re.compile(r"->|=>|(?<=[^\W\d])-(?=[^\W\d]{3})|-(?= [a-zäöü]| Zug| Druck)|[ .,;:!()\"=…✓✔]")


def refuse_doubt(text: str) -> None:
    """A hedge or a negation takes back the answer that it stands beside."""
    for word in _WORD.findall(text):
        if len(word) > 1 and (_HEDGE.fullmatch(word) or _NEGATION.fullmatch(word)):
            raise Refusal(reasons.IN_DOUBT, word=word)


def is_remark(text: str, *, may_have_symbols: bool = False) -> bool:
    """Whether it is words alone. Raises `Refusal` for words that might change the value beside them."""
    text = _REFERENCE.sub(" ", text)
    if _PUNCTUATION.sub("", _WORD.sub("", _PUNCTUATION.sub(" ", text))):
        return False
    refuse_doubt(text)
    for word in _WORD.findall(text):
        is_symbol = len(word) == 1 or not word.replace("'", "").isalpha()
        is_name = "_" in word and f"({word})" in text
        if _FILLER.fullmatch(word) or is_name or (is_symbol and may_have_symbols):
            continue
        lower = word.lower()
        if (_ARITHMETIC.fullmatch(word) and not _INNOCENT.fullmatch(word)) or lower in (
            *SCALES,
            *LOOSE_PREFIXES,
        ):
            raise Refusal(reasons.CHANGES_VALUE, word=word)
        if is_symbol or len(word) == 2 or any(meanings(word)):
            return False
    return True


def refuse_unknown(text: str, *, is_lead: bool = False) -> None:
    """Only words that are known to be harmless are set aside. `is_lead`: they stand before the value."""
    if word := unknown_word(_SIDE.sub(" ", _REFERENCE.sub(" X ", text)), is_lead=is_lead):
        raise Refusal(reasons.UNKNOWN_REMARK, word=word)


def refuse_measure(text: str) -> None:
    if found := _PER_MEASURE.search(text):
        raise Refusal(reasons.CHANGES_VALUE, word=found[0])


def refuse_factor(text: str, *, is_ratio: bool) -> None:
    """Only a ratio can be the factor that she names. Any other value may have to be multiplied by it."""
    if found := re.search(_APPLIED_FACTOR if is_ratio else rf"\b{_FACTOR}", text, re.I):
        raise Refusal(reasons.CHANGES_VALUE, word=found[0])


def refuse_misspelt_unit(tail: str) -> None:
    """After a bare number: an unknown word in the place of a unit, or one that looks like a unit anywhere."""
    tail = _REFERENCE.sub("()", tail)
    for found in _WORD.finditer(tail):
        word, is_next = found[0], not tail[: found.start()].strip()
        if not is_listed(word) and (is_next or get_close_matches(word.lower(), UNIT_NAMES, 1, _LIKE_A_UNIT)):
            raise Refusal(reasons.UNKNOWN_REMARK, word=word)


def refuse_rejection(text: str) -> None:
    """A size that she says will not do is not her choice."""
    if found := _TOO.search(text):
        raise Refusal(reasons.IN_DOUBT, word=found[0])
    for word in _WORD.findall(text):
        if _REJECTION.fullmatch(word):
            raise Refusal(reasons.IN_DOUBT, word=word)


def ask_for_sign(word: str, value: str, lang: str) -> Unreadable:
    reason = Refusal(reasons.CHANGES_SIGN, word=word).worded(lang)
    simple = re.fullmatch(r"[-+]? ?([0-9][^-+=]*)", value)
    return Unreadable(reason, (simple[1], "-" + simple[1]) if simple else ())


def word_against_sign(text: str, number: float, unit: str) -> str:
    """A word that may stand for a sign other than the one typed, as in `4 kN (Druck)`; or else nothing."""
    is_pressure = "bar" in unit or unit in ("Pa", "hPa", "kPa")
    against = _NEGATIVE if number > 0 else _POSITIVE
    for word in _WORD.findall(_SIDE.sub(" ", _REFERENCE.sub(" ", text))) if number else ():
        if _DIRECTION.fullmatch(word) or (
            against.fullmatch(word) and not (is_pressure and _PRESSURE.fullmatch(word))
        ):
            return str(word)
    return ""
