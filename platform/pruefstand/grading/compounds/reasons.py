"""Why a compound answer cannot be read. `NOT_THIS` is followed by how to type one."""

from solvers.text import Text

NOT_THIS = Text("Hier wird {noun} erwartet. {how}", "This should be {noun}. {how}")
TWO_READINGS = Text(
    "Das kann {one} oder {other} bedeuten. Was meinen Sie?",
    "This can mean {one} or {other}. Which do you mean?",
)
TOO_MANY = Text("Die Antwort hat höchstens {limit} Einträge.", "The answer has at most {limit} entries.")
TOO_LARGE = Text(
    "Eine Matrix hat höchstens {limit} Zeilen und Spalten.", "A matrix has at most {limit} rows and columns."
)
RAGGED = Text("Die Zeilen sind verschieden lang.", "The rows differ in length.")
MISSING_ENTRY = Text(
    "Zwischen zwei Trennzeichen fehlt ein Eintrag.", "An entry is missing between two separators."
)
UNCLEAR_ENTRY = Text(
    "„{entry}“ ist kein einzelner Wert. Bitte trennen Sie die Einträge durch Semikolon.",
    "“{entry}” is not a single value. Please separate the entries by semicolons.",
)
NOT_WORKED_OUT = Text(
    "Bitte rechnen Sie die komplexe Zahl aus: a + jb oder r∠φ°.",
    "Please work the complex number out: a + jb or r∠φ°.",
)
ENDS_SWAPPED = Text("Die untere Grenze muss zuerst stehen.", "The lower end must come first.")
AND_OR = Text(
    "Sollen die Bedingungen zugleich gelten, oder genügt eine? Teile einer Lösung verbinden Sie mit „oder“.",
    "Must the conditions hold together, or is one enough? Join the parts of a solution with “or”.",
)
