"""The words that may stand beside a value. No list of harmful ones is ever whole, so any other is asked back.

A noun only names something, and every subject has its own. So a noun is known by its place in the sentence.
"""

import re


def any_of(stems: str) -> re.Pattern[str]:
    """Each entry matches a whole word. A star stands for any letters."""
    return re.compile("|".join(stem.replace("*", r"\w*") for stem in stems.split()), re.IGNORECASE)


# A name follows these.
_BEFORE_NAME = any_of(
    "der die das dem den des ein eine einem einen einer eines mein* unser* diese* im in am an auf aus bei "
    "beim für mit nach laut lt gemäß siehe vgl vom von zum zur als wegen zwischen entlang the a my our this "
    "at on for with from see cf as of between along across via using"
)
_SMALL = any_of(
    "ich wir man es er sie sich ist sind war wird werden wurde hat habe haben muss müssen soll also somit "
    "damit daher deshalb folglich demnach dann hier nun jetzt noch nur schon so und zu um ja ok okay gut "
    "ca circa zirka etwa ungefähr rund rd knapp genau exakt grob mind mindestens höchstens min max erf zul "
    "ges gew vorh ans bitte danke wie we it it's its that that's there here is are was be been has have had "
    "will must shall thus hence therefore then now just only and to by us me yes approx approximately "
    "about around roughly nearly exactly exact precisely least most which out gives give given get gets got "
    "sig figs sf dp please thanks i've daraus hieraus dadurch dabei demzufolge insofern schließlich "
    "letztlich consequently accordingly finally"
)
_WORKING = any_of(
    "beträgt betragen betrug ergibt ergeben erhalte* erhält bekomme* komme kommen kommt raus heraus folgt "
    "lautet liegt liegen wirkt wirken fließt fließen herrscht entsteht entstehen entspricht gilt macht "
    "dauert kostet wiegt misst trägt überträgt dreht braucht brauche* benötig* wähle* gewählt* nehme* nimmt "
    "genommen verwende* *gerundet* runde* *rechnet* gemessen* abgelesen* interpoliert* ermittelt* bestimmt* "
    "festgelegt* angenommen* gegeben* gesucht* genormt* *geprüft ausgelegt belastet beansprucht vorgespannt "
    "hält halten reicht reichen genügt passt erfüllt stimmt fertig equal equals amounts comes acts acting "
    "flows takes take costs weighs needs need needed requires required choose chose chosen select* pick* "
    "use used uses round* calculat* comput* measured read interpolated obtain* find found assumed checked "
    "becomes results yields holds works fits suffices done carries carry sees transmits aushalten aufnehmen "
    "tragen übertragen *beansprucht *belastet kritisch unkritisch critical"
)
_QUALITY = any_of(
    "insgesamt gesamt* maximal* minimal* axial* radial* tangential* statisch* dynamisch* konstant* absolut* "
    "relativ* effektiv* resultierend* erforderlich* nötig* notwendig* zulässig* vorhanden* ausreichend* "
    "sicher richtig korrekt dimensionslos einheitenlos einheitslos ganzzahlig* theoretisch* rechnerisch* "
    "näherungsweise nächst* metrisch* elastisch* linear* horizontal* vertikal* waagerecht senkrecht netto "
    "brutto jährlich dauerfest selbsthemmend betragsmäßig positiv* induktiv kapazitiv gezogen gedrückt "
    "gestaucht zugeführt* abgeführt* abgegeben* total overall net gross final maximum minimum static dynamic "
    "constant relative effective resultant resulting necessary allowable permissible sufficient safe fine "
    "correct dimensionless unitless integer whole theoretical nominal standard next nearest metric coarse "
    "elastic vertical annual* mean average peak rms gauge tensile compressive inductive capacitive lagging "
    "leading sagging hogging bending released rejected decimal significant"
)
# English nouns have no capital, and neither do many German ones as they are typed.
_NOUN = any_of(
    "*kraft *kräfte *spannung *moment *last *druck zug *länge *durchmesser *breite *höhe *dicke *weg *zahl "
    "*winkel *leistung *arbeit *energie *masse *gewicht *strom *widerstand *temperatur *zeit *dauer *wert "
    "*geschwindigkeit *sicherheit *faktor *verhältnis *grad *rate *modul *fläche *volumen *größe *gewinde "
    "*schraube* *lager *feder *welle *passung *reihe *tabelle *skizze *stellen *rechner *ordnung *spiel "
    "*verlust *gewinn ergebnis resultat endergebnis lösung antwort betrag answer result solution "
    "value magnitude "
    "force* *load* stress* strain tension compression shear torsion torque moment pressure length diameter "
    "radius width height thickness distance deflection elongation angle power work energy heat mass weight "
    "current voltage resistance temperature time life speed velocity safety factor ratio efficiency rate "
    "stiffness area volume size thread pitch bolt* screw* bearing* spring* shaft* gear* teeth support "
    "reaction member fit clearance interference transition series table figure* sketch formula digits places "
    "calculator loss profit gain increase decrease drop number"
)
# Nouns that speak of the value rather than name it.
_NO_NAME = any_of(
    "*fehler irrtum versehen blödsinn schwachsinn müll scherz witz gegenteil* zwischenergebnis* zwischenwert "
    "zwischenschritt differenz abweichung rest aufschlag zuschlag abzug vielfache* bruchteil platzhalter "
    "error* mistake typo joke top excess remainder placeholder"
)
# What stands before it is the name of the value.
_SUBJECT = re.compile(
    r".*(?:[:=]|\b(?:ist|sind|beträgt|betragen|lautet|ergibt sich|liegt bei|is|are|equals|amounts to)\b)",
    re.I,
)
# Harmless words that are not so in this place: "und die Vorspannung", "one size after M8".
_JOINS = re.compile(r"\b(?:und|and)(?= (?:d[aei][a-z]|the|noch|ein\w*|an?)\b)", re.I)
_RELATES = re.compile(r"\b(?:nach|from|zwischen|between)(?= *$)", re.I)
_WORD_OR_STOP = re.compile(r"[^\W\d][\w']*|[,;:()]")
_LONGEST_NAME = 2


def unknown_word(text: str, *, is_lead: bool = False) -> str:
    """The first word that is not known to leave the value as it is; or else nothing."""
    if is_lead and (subject := _SUBJECT.match(text)):
        text, is_lead = text[subject.end() :], False
    if found := _JOINS.search(text) or _RELATES.search(text):
        return found[0]
    words, room = _WORD_OR_STOP.findall(text), 0
    for index, (word, following) in enumerate(zip(words, [*words[1:], ""], strict=False)):
        # A sentence starts with a capital, whatever the word.
        is_noun = _is_noun(word) and not (is_lead and index == 0 and not _NOUN.fullmatch(word))
        if _NO_NAME.fullmatch(word):
            return str(word)
        if _BEFORE_NAME.fullmatch(word):
            room = _LONGEST_NAME
        elif is_noun or len(word) == 1 or not word.replace("'", "").isalpha() or _is_known(word):
            room = room if _QUALITY.fullmatch(word) else 0
        elif room or _describes(word, following):
            room = max(room - 1, 0)
        else:
            return str(word)
    return ""


def is_listed(word: str) -> bool:
    """Known by its letters, and not merely taken for a noun by its capital."""
    return _is_known(word) or bool(_BEFORE_NAME.fullmatch(word) or _NOUN.fullmatch(word))


def _is_known(word: str) -> bool:
    return any(words.fullmatch(word) for words in (_SMALL, _WORKING, _QUALITY))


def _is_noun(word: str) -> bool:
    return bool(_NOUN.fullmatch(word)) or (word.istitle() and len(word) > 3)


def _describes(word: str, noun: str) -> bool:
    """As in "hoop stress" and "äußere Kraft". A participle may do something to the noun: "adding preload"."""
    if noun.istitle():
        return _is_noun(noun) and bool(re.search("e[mnrs]?$", word))
    return bool(_NOUN.fullmatch(noun)) and not word.endswith(("ing", "ed", "t", "s"))
