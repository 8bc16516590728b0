"""The words of both languages that mean the same in every question. Umlauts are spelt ae, oe, ue and ss."""

import re
from enum import Enum, auto
from typing import NamedTuple


class Aspect(Enum):
    """What a word of direction changes. A longer bolt is not a larger or a stronger one."""

    AMOUNT = auto()
    LENGTH = auto()
    THICKNESS = auto()
    STRENGTH = auto()
    QUALITY = auto()


class Direction(NamedTuple):
    sign: int
    aspect: Aspect = Aspect.AMOUNT


MORE, LESS = Direction(1), Direction(-1)


def _words(listing: str) -> list[str]:
    return listing.split()


def _inflected(stems: str, endings: str) -> list[str]:
    return [stem + ending for stem in stems.split() for ending in ("", *endings.split())]


def _adjectives(stems: str) -> list[str]:
    return _inflected(stems, "e em en er es ere erem eren erer eres ste sten ster stes te ten ter")


def _verbs(stems: str) -> list[str]:
    return _inflected(stems, "e n en t et ete te ten ter tes tem nd nde end ende enden ender ung ungen")


def _english_verbs(verbs: str) -> list[str]:
    stems = " ".join(verb.removesuffix("e") for verb in verbs.split())
    return _inflected(stems, "e s es ed ing ement ion ance")


_DIRECTIONS = {
    MORE: [
        *_adjectives("gross groess hoh hoeh maximal"),
        *_verbs("erhoeh vergroesser steiger gesteiger steig ansteig anheb maximier zunehm wachs"),
        *_english_verbs("increase raise rise enlarge grow boost maximise maximize"),
        *_inflected("high great", "er est"),
        *_words("zunimmt mehr viel viele vielen hoch hoechste waechst zunahme anstieg angehoben groesste"),
        *_words("more much many large larger largest big bigger biggest"),
    ],
    LESS: [
        *_adjectives("klein gering niedrig wenig minimal"),
        *_verbs("verringer verkleiner reduzier senk gesenk absenk abgesenk sink minder verminder minimier"),
        *_verbs("abnehm herabsetz herabgesetz spar einspar"),
        *_english_verbs("decrease reduce lower lessen minimise minimize diminish save"),
        *_inflected("small low few", "er est"),
        *_words("abnimmt kaum reduktion abnahme reduction less little drop drops falls faellt"),
    ],
    Direction(1, Aspect.LENGTH): [
        *_adjectives("lang laeng"),
        *_verbs("verlaenger"),
        *_english_verbs("lengthen extend"),
        *_words("long longer"),
    ],
    Direction(-1, Aspect.LENGTH): [
        *_adjectives("kurz kuerz"),
        *_verbs("verkuerz"),
        *_english_verbs("shorten"),
        *_words("short shorter"),
    ],
    Direction(1, Aspect.THICKNESS): [
        *_adjectives("dicker"),
        *_verbs("verdick"),
        *_words("dick thick thicker"),
    ],
    Direction(-1, Aspect.THICKNESS): [*_adjectives("duenn"), *_words("thin thinner")],
    Direction(1, Aspect.STRENGTH): [
        *_adjectives("stark staerk"),
        *_verbs("verstaerk staerk gestaerk"),
        *_english_verbs("strengthen"),
        *_words("strong stronger"),
    ],
    Direction(-1, Aspect.STRENGTH): [
        *_adjectives("schwach schwaech"),
        *_verbs("schwaech geschwaech"),
        *_english_verbs("weaken"),
        *_words("weak weaker"),
    ],
    Direction(1, Aspect.QUALITY): [
        *_adjectives("gut besser hochwertig"),
        *_verbs("verbesser"),
        *_english_verbs("improve"),
        *_words("good better best"),
    ],
    Direction(-1, Aspect.QUALITY): [
        *_adjectives("schlecht"),
        *_verbs("verschlechter"),
        *_words("bad poor poorer worse"),
    ],
}
# Nouns that look like words of direction, or like their typos.
NOUNS = frozenset(
    _words("groess groesse groessen hoehe hoehen laenge laengen laengs staerke kuerze steigung steigungen")
    + _words("lager lagern guete wachs strength length think thing things mehrere spare gearing")
    + _adjectives("steif")
)
DIRECTIONS = {
    word: direction for direction, words in _DIRECTIONS.items() for word in words if word not in NOUNS
}
# Before another word of direction, these only stress it.
INTENSIFIERS = frozenset(_words("viel much stark little"))
# Nouns that name an aspect, so that a longer clamp length is a larger one.
MEASURES = {
    Aspect.LENGTH: re.compile(
        "laenge|length|weg|hub|abstand|arm|dauer|zeit|travel|stroke|deflection|distance|life|time"
    ),
    Aspect.THICKNESS: re.compile("dicke|durchmesser|querschnitt|thickness|diameter|section"),
    Aspect.STRENGTH: re.compile("festig|tragfaehig|belastbar|kraft|kraeft|staerke|strength|capacity|force"),
    Aspect.QUALITY: re.compile("guete|qualit|tragfaehig|festig|haltbar|sicherheit|capacity|strength|safety"),
}
# Of these things, more are not larger ones.
COUNTED = re.compile(r"\b(?:zaehne|teeth|schrauben|bolts|screws)\b")
COUNTING = frozenset((*_adjectives("wenig viel"), *_words("mehr more many few fewer less")))

NEGATIONS = frozenset(
    (
        *_inflected("kein", "e em en er es erlei"),
        *_words("nicht nie niemals ohne weder not never cannot no without neither vermeidet vorbeugen"),
        *_verbs("vermeid vermied verhinder beseitig ausgeschloss"),
        *_english_verbs("avoid prevent eliminate exclude"),
    )
)
# What the end or the start of a compound stands for: geräuscharm, spielfrei, unruhig.
ENDINGS = {
    **dict.fromkeys(_adjectives("arm aerm sparend"), "wenig"),
    **dict.fromkeys((*_adjectives("frei los"), "freiheit", "less", "free"), "ohne"),
}
PREFIXES = {"un": "nicht", "non": "nicht"}

# The words on either side of these cannot change places.
PIVOTS = frozenset(_words("als than vor before nach after statt instead ueber over unter under gegenueber"))
AND = frozenset(_words("und sowie oder bzw beziehungsweise and or nor"))
# These begin a statement of its own.
BREAKS = frozenset(
    _words("""
    weil da denn dass wodurch weshalb sondern indem wobei wo aber damit sodass um wenn because since where
    but if
    """)
)
# These go on about what stands before them, even after a comma.
LINKS = frozenset(_words("which welche welcher welches also naemlich beispielsweise etwa wie like eg namely"))

# These put a cause, or a place, after its effect.
BECAUSE_OF = frozenset(
    _words("durch wegen aufgrund infolge mit bei dank an am through due by from with thanks at")
)

# They say nothing that could make an answer wrong.
FILLERS = frozenset(
    (
        *_inflected("ein dies jen ihr sein solch jed beid", "e em en er es"),
        *_verbs("verwend nutz benutz waehl gewaehl einsetz eingesetz ausfuehr ausgefuehr mach gemach vorseh"),
        *_verbs("brauch benoetig erreich erziel ermoeglich erlaub bekomm erhalt biet besitz bewirk sorg"),
        *_english_verbs("use make choose take get become need allow enable give provide offer achieve mean"),
        *_english_verbs("result employ select apply include require"),
        *_adjectives("moeglich deutlich wesentlich entsprechend jeweilig"),
        *_words("""
        der die das dem den des sie er es man sich ich wir ist sind war wird werden wurde hat haben kann
        koennen koennte muss muessen soll sollen sollte sollten darf duerfen laesst lassen gibt sehr auch
        noch schon nur etwas eher ganz so zu dann dort hier bsp beispiel usw etc ca moeglichst meist
        insgesamt allem von vom nehmen nimmt nehme einsatz erstens zweitens drittens antwort wuerde wuerden
        waere waeren koennten gaebe kaeme kommt kommen fuehrt fuehren gilt gelten ergibt ergeben erhaelt
        entweder sowohl zwar dabei dazu davon darauf daran dafuer wieder selbst erheblich relativ
        in im am an auf aus bei beim durch fuer mit mittels zum zur wegen aufgrund infolge zwischen ins
        deshalb daher dadurch somit folglich ausserdem zudem jedoch allerdings hauptsaechlich typischerweise
        therefore thus hence thereby moreover however when mainly typically usually generally additionally
        daraus hierbei hierzu hierdurch eben normalerweise ueblicherweise generell grundsaetzlich insbesondere
        especially particularly basically highly overall actually
        ab hin dessen deren was liegt liegen bleibt bleiben moeglichkeit moeglichkeiten bspw
        a the this that these those it its they them their there one you we i is are were be been being
        has have having can could may might must should will would do does did very only just quite
        rather too then here example instance of possible made taken given gets getting chosen applies
        slightly significantly considerably somewhat firstly secondly thirdly answer either both each
        such any some on at by for from to with into as due through via between up how what leads
        stay stays remain remains still even able well itself option way ways =
        """),
        *LINKS,
    )
)
# A phrase is found without these. Any other filler in it must be there: "too stiff".
IDLE = frozenset(
    (
        *_inflected("ein", "e em en er es"),
        *_words(
            "der die das dem den des von vom ist sind wird werden in im am an auf aus bei beim durch fuer"
        ),
        *_words("mit zum zur zwischen wie a the of is are be on at by for from to with into as between"),
    )
)
# One word for each way of saying what is wanted, what would be, and what would be otherwise.
SYNONYMS = {
    **dict.fromkeys(_words("damit um sodass sollen sollte sollten muss muessen should must"), "soll"),
    **dict.fromkeys(_words("wuerden waere waeren gaebe kaeme koennte koennten would could"), "wuerde"),
    **dict.fromkeys(_words("ansonsten andernfalls otherwise else"), "sonst"),
}
GIVES_UP = re.compile(
    r"[-?.!\s]*(?:keine ahnung|(?:ich )?weiss (?:ich |es )?nicht|no idea|(?:i )?do not know|idk)?[-?.!\s]*"
)
