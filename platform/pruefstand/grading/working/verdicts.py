"""What is said of a line. None of it holds a value."""

from dataclasses import dataclass
from enum import StrEnum

from solvers.text import Text


class LineStatus(StrEnum):
    """Of several statements in one line, the last status in this order counts."""

    NOTED = "noted"
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    INVALID = "invalid"
    WRONG = "wrong"


class Cause(StrEnum):
    METHOD = "method"
    VALUE = "value"
    ARITHMETIC = "arithmetic"
    UNIT = "unit"
    # There is a result and no way to it.
    RESULT = "result"


@dataclass(frozen=True, slots=True)
class LineResult:
    status: LineStatus
    # Markdown.
    feedback: str = ""
    cause: Cause | None = None
    # Which equals sign of the chain breaks, counted from 1.
    link: int | None = None
    # The asked step that the line is about.
    part: str | None = None


BREAKS_AT = Text("Der Fehler liegt am {link}. Gleichheitszeichen.", "The chain breaks at equals sign {link}.")
CAUSES = {
    Cause.METHOD: Text("Der Ansatz stimmt nicht.", "The method is not right."),
    Cause.VALUE: Text("Ein eingesetzter Wert stimmt nicht.", "A value that is put in is not right."),
    Cause.ARITHMETIC: Text("Rechnen Sie das noch einmal aus.", "The arithmetic is off: work it out again."),
    Cause.UNIT: Text(
        "Prüfen Sie die Einheiten und ihre Umrechnung.", "Check the units and their conversion."
    ),
    Cause.RESULT: Text(
        "Dieser Wert stimmt nicht. Mit einer Formel davor lässt sich sagen, woran es liegt.",
        "This value is not right. With a formula before it, the cause can be told.",
    ),
}
METHOD_OR_VALUE = Text(
    "Der Ansatz oder ein eingesetzter Wert stimmt nicht.",
    "The method, or a value that is put in, is not right.",
)
OTHER_DIMENSION = Text(
    "Der Ansatz stimmt nicht: Die Einheiten gehen nicht auf.",
    "The method is not right: the units do not work out.",
)
NOT_AS_GIVEN = Text("Die Aufgabe gibt einen anderen Wert vor.", "The task gives another value.")
FORMULA_HOLDS = Text("Die Formel stimmt.", "The formula is right.")
HOLDS = Text("Richtig.", "Correct.")
NEEDS_UNIT = Text(
    "Die Zahl stimmt. Dem Ergebnis fehlt die Einheit.", "The number is right. The result lacks its unit."
)
RESTS_ON_SLIP = Text(
    "Die Formel stimmt, aber in sie geht ein früherer falscher Wert ein.",
    "The formula is right, but an earlier wrong value goes into it.",
)
FOLLOWS = Text(
    "Folgerichtig. Der Fehler liegt in einem früheren Ergebnis.",
    "This follows rightly. The error lies in an earlier result.",
)
OWN_NAME = Text(
    "Ihre eigene Größe. Sie können mit ihr weiterrechnen.", "A quantity of your own. You can go on with it."
)
OWN_CHOICE = Text("Ihre Wahl. Sie wird in ihrem Feld geprüft.", "Your choice. It is checked in its field.")
SAYS_NOTHING = Text("Das gilt immer und sagt nichts aus.", "This always holds, and says nothing.")
NOT_CHECKED = Text("Das lässt sich nicht sicher prüfen.", "This cannot be checked with certainty.")
NO_VALUE_YET = Text(
    "{name} hat noch keinen Wert. Legen Sie ihn in einer Zeile darüber fest.",
    "{name} has no value yet. Define it in a line above.",
)
UNDEFINED = Text(
    "Das lässt sich nicht ausrechnen, etwa weil durch null geteilt wird.",
    "This cannot be worked out, for example because it divides by zero.",
)
PARTLY_CHECKED = Text("Ein Teil der Zeile ist nicht geprüft:", "A part of the line is not checked:")
SHOWS_BELOW = Text(
    "So, wie Sie diese Größe unten verwenden, stimmt ihr Wert nicht.",
    "For the use that you make of this quantity below, its value is not right.",
)
