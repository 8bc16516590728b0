"""Gives a typed quantity one spelling for each operator, and takes the LaTeX out of it."""

import re

from exercises.notation.signs import tidy_signs

# Signs that mean the same in a quantity, though not in every kind of answer.
_LOOK_ALIKES = {
    "*": "·×",
    "/": "÷➗",
    "°": "∘ᵒ",
    ",": "‚٫",
    "=": "≈≙≅≃≊≔≡≐≒∼~⇒→⟹⟶",
    "µ": "μ",
    "⁻": "¯ˉ",
    "(": "[{",
    ")": "]}",
}
_PLAIN_SIGNS = str.maketrans({sign: plain for plain, signs in _LOOK_ALIKES.items() for sign in signs})

_COMMANDS = {
    "cdot": "·",
    "times": "×",
    "div": "/",
    "pi": "π",
    "sqrt": "√",
    "pm": "±",
    "permil": "‰",
    "mu": "µ",
    "upmu": "µ",
    "textmu": "µ",
    "Omega": "Ω",
    "circ": "°",
    "degree": "°",
    "textdegree": "°",
    "approx": "≈",
    "sim": "≈",
    "Rightarrow": "⇒",
    "ge": "≥",
    "geq": "≥",
    "le": "≤",
    "leq": "≤",
    "left": "",
    "right": "",
    "rm": "",
    "displaystyle": "",
    "quad": " ",
    "qquad": " ",
}
# The dash of 500,- €.
_NO_CENTS = re.compile(r"(?<=[0-9])[,.]--?(?= ?(?:€|EUR|Euro|CHF|Fr|$))")
# Markdown's bold and code, where no power or product can be meant.
_EMPHASIS = re.compile(
    r"(?:^|(?<=[=:≈])|(?<=[=:≈] )|(?<=[^\W\d]{3} ))(\*\*|__|`)(?![ *_])(.+?)\1"
    r"(?:(?<=:\*\*)|(?![\w(]| ?[-+.,]?[0-9]))"
)
_FLAT = r"\{([^{}]*)\}"
# Each rewrites groups with no group inside, so repeating them works from the inside out.
_GROUPS = (
    (re.compile(rf"\\[dt]?frac{_FLAT}{_FLAT}"), r"((\1)/(\2))"),
    (re.compile(rf"\\(?:SI|qty){_FLAT}{_FLAT}"), r"\1 \2"),
    (re.compile(rf"\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|mbox|boxed|si|unit|num){_FLAT}"), r"\1"),
    (re.compile(rf"(?<![A-Za-z}}]){_FLAT}"), r"(\1)"),
)


def clean(text: str) -> str:
    """The text as the student saw it, with single plain spaces. It is fit to be shown again."""
    text = _EMPHASIS.sub(r"\2", tidy_signs(text).strip())
    if "\\" in text or "{" in text or text.count("$") > 1:
        text = _without_latex(text)
    return " ".join(_NO_CENTS.sub("", text).split())


def plain_signs(text: str) -> str:
    """One spelling for each sign. Every character keeps its position."""
    return text.translate(_PLAIN_SIGNS)


def _without_latex(text: str) -> str:
    text = re.sub(r"\{([,.])\}", r"\1", text).replace(r"\%", "%")
    text = re.sub(r"\$|\\[!()\[\]]|\{\}", "", text)
    text = re.sub(r"\\[,;: ]|(?<=[\w}])~(?=[\\A-Za-z])", " ", text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _COMMANDS.get(command[1], command[0]), text)
    before = None
    while text != before:
        before = text
        for group, plain in _GROUPS:
            text = group.sub(plain, text)
    # What is left are names, as in \sigma or \kilo\newton.
    return re.sub(r"\\(?=[A-Za-z])", " ", text).replace("^(°)", "°")
