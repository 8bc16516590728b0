"""Why an answer cannot be read, in a tutor's words."""

from solvers.text import Text

_MAX_QUOTED = 40


class Refusal(Exception):
    """Raised inside the reader, where the language is not known. Values are typed text or a `Text`."""

    def __init__(self, reason: Text, **values: str | Text) -> None:
        super().__init__(reason.en)
        self.reason = reason
        self.values = values

    def worded(self, lang: str) -> str:
        values = {name: v[lang] if isinstance(v, Text) else _quotable(v) for name, v in self.values.items()}
        return self.reason.format(lang, **values)


def _quotable(typed: str) -> str:
    shown = "".join(sign if sign.isprintable() else f"U+{ord(sign):04X}" for sign in typed[:_MAX_QUOTED])
    return shown + "…" if len(typed) > _MAX_QUOTED else shown


TOO_LONG = Text(
    "Die Antwort ist länger als {limit} Zeichen. Das Ergebnis allein genügt.",
    "The answer is longer than {limit} characters. The result alone is enough.",
)
TOO_DEEP = Text(
    "Der Ausdruck ist zu tief verschachtelt. Bitte geben Sie das ausgerechnete Ergebnis an.",
    "The expression is nested too deeply. Please enter the result that you worked out.",
)
OUT_OF_RANGE = Text(
    "Diese Zahl ist zu groß oder zu klein, um damit zu rechnen. Bitte prüfen Sie die Exponenten.",
    "This number is too large or too small to compute with. Please check the exponents.",
)
DIVISION_BY_ZERO = Text("Hier wird durch null geteilt.", "This divides by zero.")
NEGATIVE_ROOT = Text(
    "Hier wird die Wurzel aus einer negativen Zahl gezogen.", "This takes the root of a negative number."
)
NO_NUMBER = Text(
    "Hier steht keine Zahl. Bitte geben Sie Ihr Ergebnis in Ziffern an.",
    "There is no number here. Please enter your result in digits.",
)
MALFORMED_NUMBER = Text(
    "„{number}“ ist keine lesbare Zahl. Bitte schreiben Sie nur ein Komma und keine Lücke, etwa 1234,5.",
    "“{number}” is not a readable number. Please write one decimal point and no gap, as in 1234.5.",
)
AMBIGUOUS_NUMBER = Text(
    "„{number}“ kann {grouped} oder {decimal} bedeuten. Welche Zahl meinen Sie?",
    "“{number}” can mean {grouped} or {decimal}. Which number do you mean?",
)
LETTER_O = Text(
    "In der Zahl steht der Buchstabe O. Meinen Sie die Ziffer 0?",
    "The number contains the letter O. Do you mean the digit 0?",
)
TWO_NUMBERS = Text(
    "Hier stehen zwei Zahlen ohne Rechenzeichen dazwischen. Bitte geben Sie genau einen Wert an.",
    "There are two numbers here with no operator between them. Please enter exactly one value.",
)
SEVERAL_ANSWERS = Text(
    "Hier stehen mehrere Angaben. Bitte geben Sie genau einen Wert an.",
    "There is more than one answer here. Please enter exactly one value.",
)
COMPARISON = Text(
    "Bitte geben Sie nur Ihren Wert an, ohne Vergleich und ohne Toleranz.",
    "Please enter your value alone, with no comparison and no tolerance.",
)
LOST_EXPONENT = Text(
    "Ist mit „10-{exponent}“ eine Zehnerpotenz gemeint? Dann schreiben Sie bitte 10^-{exponent}. "
    "Für eine Differenz setzen Sie das Produkt davor in Klammern.",
    "Is “10-{exponent}” meant as a power of ten? Then please write 10^-{exponent}. "
    "For a difference, put the product before it in brackets.",
)
UNCLEAR_DIVISOR = Text(
    "Es ist nicht eindeutig, was alles im Nenner steht. Bitte setzen Sie Klammern.",
    "It is not clear how much belongs to the denominator. Please use brackets.",
)
CLOCK_TIME = Text(
    "Bitte schreiben Sie eine Dauer ohne Doppelpunkt, etwa 1,5 h oder 1 h 30 min.",
    "Please write a duration without a colon, as in 1.5 h or 1 h 30 min.",
)
BRACKETS = Text(
    "Die Klammern gehen nicht auf: Eine fehlt oder ist zu viel.",
    "The brackets do not match: one is missing or left over.",
)
INCOMPLETE = Text("Am Ende der Rechnung fehlt etwas.", "Something is missing at the end of the calculation.")
MISPLACED = Text(
    "„{sign}“ ist an dieser Stelle nicht lesbar. Bitte schreiben Sie erst die Zahl, dann die Einheit.",
    "“{sign}” cannot be read in this place. Please write the number first, then the unit.",
)
UNKNOWN_SIGN = Text(
    "Das Zeichen „{sign}“ gehört weder zu einer Zahl noch zu einer Einheit.",
    "The character “{sign}” is part of neither a number nor a unit.",
)
UNKNOWN_WORD = Text(
    "„{word}“ ist keine bekannte Einheit. Bitte geben Sie nur den ausgerechneten Wert mit seiner Einheit an.",
    "“{word}” is not a known unit. Please enter only the value that you worked out, with its unit.",
)
UNIT_IN_EXPONENT = Text("Ein Exponent kann keine Einheit haben.", "An exponent cannot have a unit.")
UNLIKE_TERMS = Text(
    "Die Summanden passen nicht zusammen. Bitte geben Sie jedem eine Einheit derselben Art.",
    "The terms of the sum do not go together. Please give each a unit of the same kind.",
)
AMBIGUOUS_CASE = Text(
    "Die Einheit kann {one} oder {other} bedeuten. Bitte achten Sie auf Groß- und Kleinschreibung.",
    "The unit can mean {one} or {other}. Please mind upper and lower case.",
)
MISSING_UNIT = Text(
    "Die Einheit fehlt. Bitte schreiben Sie sie hinter die Zahl, zum Beispiel {unit}.",
    "The unit is missing. Please write it after the number, for example {unit}.",
)
OTHER_KIND = Text(
    "„{typed}“ ist {typed_kind}, gefragt ist aber {asked}.{advice}",
    "“{typed}” is {typed_kind}, but the question asks for {asked}.{advice}",
)
OTHER_UNIT = Text(
    "Die Einheit „{typed}“ passt nicht: Gefragt ist {asked}.{advice}",
    "The unit “{typed}” does not fit: the question asks for {asked}.{advice}",
)
CELSIUS = Text(
    "Bitte geben Sie den Wert in K an: Eine Temperaturdifferenz hat in K denselben Zahlenwert wie in °C, "
    "eine Temperatur einen um 273,15 größeren.",
    "Please give the value in K: a temperature difference has the same number in K as in °C, "
    "and a temperature one that is greater by 273.15.",
)
IN_DOUBT = Text(
    "Wegen „{word}“ ist unklar, ob das Ihre Antwort ist. Bitte legen Sie sich auf genau einen Wert fest.",
    "“{word}” leaves open whether this is your answer. Please commit to exactly one value.",
)
CHANGES_VALUE = Text(
    "„{word}“ kann den Wert ändern. Bitte geben Sie den endgültigen Wert ohne diesen Zusatz an.",
    "“{word}” may change the value. Please enter the final value without that remark.",
)
UNKNOWN_REMARK = Text(
    "Es ist unklar, was „{word}“ für den Wert bedeutet. Bitte geben Sie ihn ohne diesen Zusatz an.",
    "It is unclear what “{word}” means for the value. Please enter it without that remark.",
)
NEEDS_CODE = Text(
    "Bitte schreiben Sie „{word}“ so, wie es in der Normbezeichnung steht.",
    "Please write “{word}” the way the standard designation has it.",
)
CHANGES_SIGN = Text(
    "„{word}“ kann für ein Vorzeichen stehen. Bitte geben Sie den Wert allein an, mit seinem Vorzeichen.",
    "“{word}” may stand for a sign. Please enter the value alone, with its sign.",
)
DEGREES_OR_RADIANS = Text(
    "Ist der Winkel in {function} in Grad oder im Bogenmaß gemeint? Bitte schreiben Sie ° oder rad dazu.",
    "Is the angle in {function} in degrees or in radians? Please write ° or rad with it.",
)
BAD_ARGUMENT = Text(
    "Für diesen Wert ist {function} nicht definiert.", "{function} is not defined for this value."
)
CONVERTED_ANGLE = Text(
    "Eine Arkusfunktion liefert schon einen Winkel. Bitte lassen Sie die Umrechnung in Grad weg.",
    "An inverse function already gives an angle. Please leave out the conversion to degrees.",
)

# For the line under the field.
SET_ASIDE = Text("{line}; nicht gewertet: „{words}“", "{line}; set aside: “{words}”")
PERCENT_OR_RATIO = Text(
    "{percent} oder, als Anteil gelesen, {ratio}", "{percent} or, read as a ratio, {ratio}"
)

# Advice that follows OTHER_KIND or OTHER_UNIT.
UPSIDE_DOWN = Text(" Sind Zähler und Nenner vertauscht?", " Are numerator and denominator swapped?")
MIND_THE_CASE = Text(" Bitte achten Sie auf Groß- und Kleinschreibung.", " Please mind upper and lower case.")
TWO_PI = Text(
    " Beide unterscheiden sich um den Faktor 2π: ω = 2π·n.", " The two differ by a factor of 2π: ω = 2π·n."
)
