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


class Role(Enum):
    CONTENT = auto()
    FILLER = auto()
    PREPOSITION = auto()
    DIRECTION = auto()
    # `nicht`, which may reach anything in its clause; `kein` and `vermeiden`, which reach their object.
    NOT = auto()
    NONE = auto()
    AVOID = auto()
    AND = auto()
    OR = auto()
    # These begin a new clause.
    BREAK = auto()
    CONTRAST = auto()
    CONDITION = auto()


class Mood(Enum):
    """Whether a clause says what is, what is wanted, or what would happen otherwise."""

    PLAIN = auto()
    WANTED = auto()
    UNREAL = auto()


MORE, LESS = Direction(1), Direction(-1)


def _words(listing: str) -> list[str]:
    return listing.split()


def _inflected(stems: str, endings: str) -> list[str]:
    return [stem + ending for stem in stems.split() for ending in ("", *endings.split())]


def _adjectives(stems: str) -> list[str]:
    return _inflected(stems, "e em en er es ere erem eren erer eres ste sten ster stes")


def _verbs(stems: str) -> list[str]:
    return _inflected(stems, "e n en t te ten ter tes tem nd nde end ende enden ender ung ungen")


def _english_verbs(verbs: str) -> list[str]:
    stems = " ".join(verb.removesuffix("e") for verb in verbs.split())
    return _inflected(stems, "e s es ed ing ement ion ance")


_DIRECTIONS = {
    MORE: [
        *_adjectives("gross groess hoh hoeh maximal zusaetzlich"),
        *_verbs("erhoeh vergroesser steiger gesteiger steig ansteig anheb maximier zunehm wachs"),
        *_english_verbs("increase raise rise enlarge grow boost maximise maximize"),
        *_inflected("high great", "er est"),
        *_words("zunimmt mehr viel viele vielen hoch hoechste waechst zunahme anstieg angehoben groesste"),
        *_words("more much many large larger largest big bigger additional extra"),
    ],
    LESS: [
        *_adjectives("klein gering niedrig wenig minimal"),
        *_verbs("verringer verkleiner reduzier senk gesenk absenk abgesenk sink minder verminder minimier"),
        *_verbs("abnehm herabsetz herabgesetz spar einspar"),
        *_english_verbs("decrease reduce lower lessen minimise minimize diminish save"),
        *_inflected("small low few", "er est"),
        *_words("abnimmt kaum reduktion abnahme less little drop drops faellt"),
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
        *_words("good better"),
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
# These yield to any other word of direction: "the additional force drops".
WEAK_DIRECTIONS = frozenset((*_adjectives("zusaetzlich"), "additional", "extra"))

# Nouns that name an aspect, so that any word of direction on them has it.
MEASURES = {
    Aspect.LENGTH: re.compile(
        "laenge|length|weg|hub|abstand|arm|dauer|zeit|travel|stroke|deflection|distance|life|time"
    ),
    Aspect.THICKNESS: re.compile("dicke|durchmesser|querschnitt|thickness|diameter|section"),
    Aspect.STRENGTH: re.compile("festig|tragfaehig|belastbar|kraft|kraeft|staerke|strength|capacity|force"),
    Aspect.QUALITY: re.compile("guete|qualit"),
}

_ROLES = {
    Role.FILLER: [
        *_inflected("ein dies jen ihr sein solch jed beid ander", "e em en er es"),
        *_words("""
        der die das dem den des sie er es man sich ich wir ist sind war wird werden wurde hat haben kann
        koennen koennte muss muessen soll sollte sollten darf duerfen laesst lassen gibt sehr auch noch
        schon nur etwas eher ganz so zu dann dort hier also bsp beispiel beispielsweise etwa usw
        etc ca deutlich wesentlich moeglich moeglichst meist vorhanden insgesamt allem von vom
        machen macht nehmen nimmt waehlen waehlt gewaehlt verwenden verwendet verwendung nutzen benutzen
        einsetzen einsatz ausfuehren gestalten entsteht entstehen tritt treten auftreten brauchen braucht
        benoetigt benoetigen erstens zweitens drittens antwort a an the this that these those it its they
        them their there one you we i is are was were be been being has have having can could may might
        must should will would do does did very also only just quite rather too then here eg example
        instance of possible present occur occurs arise arises make makes making made use uses using
        used choose take takes get gets become becomes need needs slightly significantly considerably
        firstly secondly thirdly answer wuerde wuerden waere waeren koennten sollen gaebe kaeme kommt
        fuehrt nehme waehle gilt sonst ansonsten andernfalls otherwise else apply applies
    """),
    ],
    Role.PREPOSITION: _words("""
        in im am auf aus bei beim durch fuer mit zum zur als wie wegen gegenueber ueber unter zwischen on
        at by for from to with into than as due through via over under between compared nach after
        gegen against
    """),
    Role.NOT: _words("nicht nie niemals nichts keineswegs not never cannot"),
    Role.NONE: [
        *_inflected("kein", "e em en er es erlei"),
        *_words("ohne weder statt anstatt anstelle no none without neither instead"),
    ],
    Role.AVOID: [
        *_verbs("vermeid vermied verhinder beseitig entfern weglass"),
        *_english_verbs("avoid prevent eliminate remove"),
        *_words("vermeidet vorbeugen entfaellt entfallen"),
    ],
    Role.AND: _words("und sowie and"),
    Role.OR: _words("oder bzw beziehungsweise or nor"),
    Role.BREAK: _words("""
        weil da denn dass deshalb daher dadurch wodurch somit ausserdem zudem sondern indem was because
        wo wobei since where which therefore thus hence moreover
    """),
    Role.CONTRAST: _words(
        """
        aber jedoch allerdings dafuer dagegen hingegen waehrend leider andererseits
        but however whereas while unfortunately
    """
    ),
    Role.CONDITION: _words("damit sodass um wenn falls if unless when"),
}
# English "was" is the commoner of the two.
ROLES = {word: role for role, words in _ROLES.items() for word in words} | {"was": Role.FILLER}
_WANTED = _words("damit um soll sollen sollte muss muessen should must")
_UNREAL = _words("""
    sonst ansonsten andernfalls wuerde wuerden waere waeren gaebe kaeme koennte koennten
    otherwise else would could
""")
MOODS = dict.fromkeys(_WANTED, Mood.WANTED) | dict.fromkeys(_UNREAL, Mood.UNREAL)
# Other prepositions are too easily swapped to be asked for.
TELLING_PREPOSITIONS = ("ueber", "unter", "over", "under")
# A phrase is found without these. It needs any other small word that it holds: "too stiff", "use strength".
IDLE_IN_PHRASES = frozenset(
    (*_inflected("ein", "e em en er es"), *_words("der die das dem den des von vom ist sind wird werden"))
).union(_words("a an the of is are be"), MOODS)

# What "must not exceed" and its like are rewritten to.
AT_MOST, AT_LEAST = "atmost", "atleast"
# What follows these is the other side of a comparison.
THAN = ("als", "than")
BEFORE = ("vor", "before")
# In a question, what follows these is what its subject is compared with: "advantages over spur gears".
OVER = ("gegenueber", "compared", "over")
COMPARING = (*THAN, *OVER, *_words("vergleich verglichen gegensatz anders wie comparison contrast unlike as"))

# Compounds that carry their own direction or negation: Geräuschminderung, reibungsarm, spielfrei, unruhig.
_ENDING = "(?:e[mnrs]?|ere[mnrs]?)?"
COMPOUND_DIRECTIONS = (
    (re.compile("(.{4,})(?:erhoehung|vergroesserung|steigerung|zunahme)"), MORE),
    (re.compile("hoch(.{4,})"), MORE),
    (
        re.compile("(.{4,}?)(?:(?:verringer|verkleiner|reduzier|(?:ver)?minder|(?:ab)?senk)ung|reduktion)"),
        LESS,
    ),
    (re.compile(f"(?!hebel|kraft|last)(.{{4,}})(?<!w)(?:arm|aermer|sparend|ersparnis){_ENDING}"), LESS),
    (re.compile("(.{4,})verlaengerung"), Direction(1, Aspect.LENGTH)),
    (re.compile("(.{4,})verkuerzung"), Direction(-1, Aspect.LENGTH)),
)
COMPOUND_NEGATIONS = (
    re.compile(f"(.{{4,}})(?:(?:frei|los){_ENDING}|freiheit|vermeidung|less)"),
    re.compile("(?:un(?!ter|der|i)|non|in(?=elast|stab|sensit|expens|effi|accur|suffi))(.{4,})"),
)
# Vorspannung is no kind of Spannung, and Unterschnitt no kind of Schnitt.
MEANING_CHANGERS = ("vor", "unter", "uber", "ent", "gegen")

# The usual names for the two sides of a comparison.
ADVANTAGE = _words("vorteil vorteilhaft vorzug pro pros advantage benefit merit upside")
DRAWBACK = _words("nachteil nachteilig contra kontra con cons disadvantage drawback downside")

# After such a question, "so that there are no shocks" can mean the same as "shocks".
ASKS_FOR_REASON = re.compile(
    r"\b(?:warum|weshalb|wieso|wozu|gr(?:u|ue)nde?|ursachen?|grenzen?|why|reasons?|causes?|limits?)\b"
)
GIVES_UP = re.compile(
    r"\W*(?:keine ahnung|(?:ich )?weiss (?:ich |es )?nicht|no idea|(?:i )?do not know|idk)?\W*"
)
