"""The sentences that hints are made of."""

from solvers.text import Text

MISSING = Text("Dafür fehlt Ihnen noch: {names}.", "For this you still need {names}.")
NOT_RIGHT = Text("Ihr Ergebnis für {names} stimmt noch nicht.", "Your result for {names} is not right yet.")
BEGIN = Text(
    "Beginnen Sie bei Frage {number}: {name}. Sie hat eigene Tipps.",
    "Begin at question {number}: {name}. It has hints of its own.",
)
FIRST = Text("Bestimmen Sie zuerst {name} aus {inputs}.", "First find {name} from {inputs}.")
NEXT = Text("Bestimmen Sie als Nächstes {name} aus {inputs}.", "Next find {name} from {inputs}.")
FOLLOWS = Text("Für {name} brauchen Sie {inputs}.", "For {name} you need {inputs}.")
USES = Text("Für die Antwort brauchen Sie {inputs}.", "For the answer you need {inputs}.")
IS_KNOWN = Text(
    "Für {name} ist nichts zu rechnen: Das folgt aus der Aufgabe selbst.",
    "There is nothing to calculate for {name}: it follows from the task itself.",
)
READ_AGAIN = Text(
    "Lesen Sie Text, Abbildung und Tabellen noch einmal: Was legen sie dazu fest?",
    "Read the text, the figure and the tables again: what do they settle about it?",
)
PUT_IN = Text(
    "Schreiben Sie auf, wie {name} definiert ist, und setzen Sie die Angaben ein.",
    "Write down how {name} is defined, and put in the givens.",
)
CHOOSE = Text(
    "{name} wählen Sie selbst. Nehmen Sie einen Wert an, prüfen Sie die Bedingungen der Reihe nach, und "
    "ändern Sie ihn, bis alle erfüllt sind.",
    "You choose {name} yourself. Assume a value, test the conditions one by one, and change it until all "
    "are met.",
)
CONDITIONS = Text("Als Formeln lauten die Bedingungen:", "As formulas, the conditions are:")
AS_LISTED = Text(
    "Halten Sie sich an die Bedingungen unter dem Feld.", "Go by the conditions under the field."
)
ONE_CHOICE = Text("Eine mögliche Wahl: {value}", "One possible choice: {value}")
WITH_NUMBERS = Text("Damit ergibt sich:", "This gives:")
ON_A_SLIP = Text(
    "Das ist mit Ihrem Wert für {names} gerechnet, der noch nicht stimmt.",
    "This uses your value for {names}, which is not right yet.",
)
ON_A_MODEL = Text(
    "Das gilt für eine Beispielwahl von {names}. Mit Ihrer eigenen ändert es sich.",
    "This holds for a sample choice of {names}. It changes with your own.",
)
NO_VALUE = Text(
    "Für Ihren Entwurf lässt sich das nicht berechnen. Ändern Sie zuerst Ihre Wahl.",
    "This cannot be computed for your design. Change your choice first.",
)
ANSWER = Text("Die Lösung: {value}", "The solution: {value}")
