"""The words that students write for units, and the symbols that each stands for."""

import re
from collections import defaultdict
from functools import lru_cache
from math import pi

from exercises.notation import units
from exercises.notation.units import FORCE, LENGTH, MASS, PLAIN, POWER, STRESS, TEMPERATURE, TIME, Dimension

# Symbols with their exponents, in the order typed: N/mm² is (("N", 1), ("mm", -2)).
Powers = tuple[tuple[str, float], ...]

_GRAVITY, _INCH, _POUND = 9.80665, 0.0254, 0.45359237

# Whatever an exercise may declare, and what only students write.
SYMBOLS: dict[str, tuple[float, Dimension]] = {
    **{units.display_spelling(symbol): meaning for symbol, meaning in units.SYMBOLS.items()},
    "in": (_INCH, LENGTH),
    "ft": (12 * _INCH, LENGTH),
    "dl": (1e-4, LENGTH**3),
    "cl": (1e-5, LENGTH**3),
    "Mg": (1e3, MASS),
    "d": (86400, TIME),
    "mHz": (1e-3, TIME**-1),
    "rpm": (1 / 60, TIME**-1),
    "°C": (1, TEMPERATURE),
    "µN": (1e-6, FORCE),
    "cN": (1e-2, FORCE),
    "kp": (_GRAVITY, FORCE),
    "lbf": (_POUND * _GRAVITY, FORCE),
    "atm": (101325, STRESS),
    "psi": (_POUND * _GRAVITY / _INCH**2, STRESS),
    "ksi": (1e3 * _POUND * _GRAVITY / _INCH**2, STRESS),
    "PS": (75 * _GRAVITY, POWER),
    "hp": (550 * 12 * _INCH * _POUND * _GRAVITY, POWER),
    "MV": (1e6, units.VOLTAGE),
    "µrad": (1e-6, PLAIN),
    "gon": (pi / 200, PLAIN),
    "′": (pi / 180 / 60, PLAIN),
    "″": (pi / 180 / 3600, PLAIN),
    "‰": (1e-3, PLAIN),
    "ppm": (1e-6, PLAIN),
    "U": (1, PLAIN),
    "rev": (1, PLAIN),
}
ANGLES = frozenset({*map(units.display_spelling, units.ANGLES), "µrad", "gon", "′", "″"})
TURNS = frozenset({"U", "rev", "rpm"})
SHARES = frozenset({"%", "‰", "ppm"})
# A value may go on in the next smaller unit: 1 h 30 min, 20°30′.
SUBDIVISIONS = {"d": ("h", "min"), "h": ("min", "s"), "min": ("s",), "°": ("′", "″"), "′": ("″",)}

_PREFIX_NAMES = {"giga": "G", "mega": "M", "kilo": "k", "hekto": "h", "hecto": "h", "deka": "da"}
_PREFIX_NAMES |= {"deca": "da", "dezi": "d", "deci": "d", "zenti": "c", "centi": "c", "milli": "m"}
_PREFIX_NAMES |= {"mikro": "µ", "micro": "µ", "nano": "n", "piko": "p", "pico": "p"}
_POWER_NAMES = {"quadrat": 2, "square": 2, "sq": 2, "q": 2, "kubik": 3, "cubic": 3}
# Beginnings that may be written apart from the rest of their word.
LOOSE_PREFIXES = (*_PREFIX_NAMES, "quadrat", "square", "sq", "kubik", "cubic", "µ")

_NAMES = {
    "m": "meter metern meters metre metres",
    "µm": "micron microns mikron mü müm mym µ",
    "in": "inch inches zoll",
    "ft": "foot feet",
    "l": "liter litern liters litre litres",
    "g": "gramm gram grams",
    "t": "tonne tonnen tonnes",
    "s": "sekunde sekunden sek second seconds sec secs",
    "min": "minute minuten minutes mins",
    "h": "stunde stunden std stdn betriebsstunden hour hours hr hrs",
    "d": "tag tage tagen day days",
    "Hz": "hertz",
    "rpm": "upm",
    "K": "kelvin kelvins °k gradkelvin",
    "°C": "celsius °celsius gradc gradcelsius degc degreecelsius degreescelsius degreesc",
    "N": "newton newtons",
    "kp": "kilopond kgf",
    "Pa": "pascal pascals",
    "bar": "bar bars",
    "J": "joule joules",
    "W": "watt watts",
    "PS": "pferdestärke pferdestärken",
    "hp": "horsepower",
    "A": "ampere amperes amp amps",
    "V": "volt volts",
    "Ω": "ohm ohms",
    "F": "farad",
    "H": "henry",
    "rad": "radiant radian radians rads bogenmaß bogenmass",
    "°": "grad deg degs degree degrees",
    "′": "' arcmin winkelminuten bogenminuten",
    "″": "\" '' arcsec winkelsekunden bogensekunden",
    "%": "prozent proz prozentpunkte percent pct",
    "‰": "promille permille",
    "U": "umdrehung umdrehungen umdr umd",
    "rev": "r revs revolution revolutions rotation rotations turn turns",
}
_SHORTHANDS: dict[str, Powers] = {
    "rps": (("rev", 1), ("s", -1)),
    "ups": (("U", 1), ("s", -1)),
    "kmh": (("km", 1), ("h", -1)),
    "kph": (("km", 1), ("h", -1)),
    "ccm": (("cm", 3),),
    "cbm": (("m", 3),),
}
# Products that are written as one word: each beginning with each ending.
_JOINED = (
    ("N kN MN GN daN cN mN µN kp", "m dm cm mm µm s m·s mm·s"),
    ("W kW MW GW mW", "s min h"),
    ("Pa mPa", "s"),
    ("kg g t", "m cm mm K m·s"),
    ("m cm mm", "K"),
    ("U", "min s"),
    ("lbf", "ft in"),
    ("V", "A s"),
    ("A mA", "s h"),
)
# What is counted, by the end of its word, so that Tellerfedern and Lastwechsel count too.
_COUNTED = re.compile(
    r".*(?:zahn|zähne|zaehne|windung|schraube|feder|niet|bolzen|stift|gang|gänge|gängig|stück|wechsel|spiel|"
    r"zyklen|lamelle|scheibe|riemen|glied|kugel|rolle|stufe|paket|teller|fläche|fuge|paar|planet|säule|lager|"
    r"keil|loch|löcher|fach)(?:e|n|en|er)?"
    r"|(?:tooth|teeth|coil|winding|bolt|screw|spring|rivet|pin|start|thread|piece|cycle|disc|disk|plate|belt|"
    r"link|ball|roller|stage|stack|pair|key|hole|surface|bearing|time|fold|load|active)s?"
    r"|stk|st|pcs|lw|wdg|mal|x|(?:federnd|wirksam|tragend)e"
)


def _symbol_words() -> dict[str, Powers]:
    words: dict[str, Powers] = {}
    for beginnings, endings in _JOINED:
        for beginning in beginnings.split():
            for ending in endings.split():
                pieces = (beginning, *ending.split("·"))
                words["".join(pieces)] = tuple((piece, 1) for piece in pieces)
    words |= {symbol: ((symbol, 1),) for symbol in SYMBOLS}
    words |= {symbol: ((units.display_spelling(symbol), 1),) for symbol in units.SYMBOLS}
    return words | {word.replace("µ", "u"): powers for word, powers in words.items() if "µ" in word[:-1]}


def _named_words() -> dict[str, Powers]:
    symbols = {
        prefix_name + name: prefix + symbol
        for symbol, names in _NAMES.items()
        for name in names.split()
        for prefix_name, prefix in (("", ""), *_PREFIX_NAMES.items())
        if prefix + symbol in SYMBOLS
    }
    return {name: ((symbol, 1),) for name, symbol in symbols.items()} | _SHORTHANDS


def _by_lower_case(words: dict[str, Powers]) -> dict[str, tuple[Powers, ...]]:
    meanings: dict[str, tuple[Powers, ...]] = defaultdict(tuple)
    for word, powers in words.items():
        meanings[word.lower()] += (powers,)
    return dict(meanings)


_EXACT = _symbol_words()
_ANY_CASE = _by_lower_case(_EXACT)
_NAMED = _named_words()
_JOINED_NAMES = re.compile(r"(.*(?:newton|watt|pascal))(.+)")


@lru_cache(maxsize=4096)
def meanings(word: str) -> tuple[Powers, ...]:
    """What a word can stand for: nothing if it is unknown, several units if its wrong case leaves a choice.

    A correctly spelt symbol means only itself. A counting word means the empty product.
    """
    if word in _EXACT:
        return (_EXACT[word],)
    lower = word.lower()
    if found := _uncased(lower):
        return found
    for name, power in _POWER_NAMES.items():
        for powers in _uncased(lower[len(name) :]) if lower.startswith(name) else ():
            if len(powers) == 1 and SYMBOLS[powers[0][0]][1] == LENGTH:
                return (((powers[0][0], power),),)
    if (joined := _JOINED_NAMES.fullmatch(lower)) and joined[1] in _NAMED and joined[2] in _NAMED:
        return (_NAMED[joined[1]] + _NAMED[joined[2]],)
    return ((),) if _COUNTED.fullmatch(lower) else ()


def _uncased(lower: str) -> tuple[Powers, ...]:
    return (_NAMED[lower],) if lower in _NAMED else _ANY_CASE.get(lower, ())
