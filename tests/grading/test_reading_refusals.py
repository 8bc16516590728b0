"""What the reader refuses rather than guesses, and the reason that it gives."""

import pytest

from exercises.notation.units import parse_unit
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading import read_quantity, reasons
from solvers.text import Text

# A declared unit, words of the English reason, and answers separated by " | ".
REFUSED = [
    ("N", "unit is missing", "4200 | 2*3 | 17 Zähne | 10 N / 5 N | F/kN = 5"),
    ("rad", "unit is missing", "0,5"),
    ("%", "unit is missing", "17 Zähne | 50 N / 100 N * 100 | η = 92,5 % = 0,925"),
    ("deg", "unit is missing", "30° ≈ 0,52"),
    ("deg", "do not go together", "π/2 - 20°"),
    ("N", "no number", " | kN | F = | weiß nicht | inf | NaN N | ? | ٥ N"),
    ("N", "letter O", "1O0 N | 10O N | 10ON | O,5 N | 1,o5 N | 2OO kN"),
    (
        "N",
        "two numbers",
        "12 5 kN | 4 kN 5 kN | 1 23 N | 1 2345 N | 1,5 (1,52) N | 1 3/2 N",
    ),
    ("N", "not a readable number", "12, 5 kN | 1.47,5 N | 1.234.5 N | 1,234,56 N | 1 250,000,5 N | 5,-3 N"),
    ("N", "more than one", "4 kN; 5 kN | 4 or 5 kN | 4 kN, 5 kN | F = 4 kN oder F = 5 kN | 4 bis 5 kN"),
    ("N", "more than one", "F1 = 4 kN, F2 = 5 kN | F1 = 4, F2 = 5 kN"),
    ("", "no comparison", "S = 1,8 > 1,5 | 1,8 ≥ 1,5 | > 1 | 5 ± 0,1 | S = 2 ≥ S_erf = 1,5 | 5 +/- 0,1"),
    ("mm/N", "10^-7", "2,9·10-7 mm/N | 2,9 x 10 − 7 mm/N"),
    ("", "denominator", "1450/2π | 5000/2,1·10^5 | 6/2(1+2)"),
    ("h", "without a colon", "1:30 h"),
    ("N", "brackets do not match", "(1+2 N | 1+2) N | 5 (N"),
    ("", "missing at the end", "1+ | 2* | 2^"),
    ("N", "number first", "kN 5 | --5 N | *5 N"),
    ("N", "not a known unit", "5 Knoten | log(30) N | 2,9e^-7 N | M16 Foo"),
    ("N", "character", "5 N? | 5 § | 10₂ N | 5 N\x00"),
    ("N", "do not go together", "5 N + 3 mm | 5 N + 3"),
    ("", "do not go together", "1 - 5 % | 30° + 5 %"),
    ("", "exponent cannot have", "2^(3 mm)"),
    ("", "by zero", "1/0 | 0^-1 | 1/(2-2)"),
    ("", "root of a negative", "sqrt(-1) | (-8)^0,5"),
    ("N", "too large or too small", "9^9^9^9 N | 1e999 N | 1e-999 N | 10^-999 N | 1e200*1e200 N | 1e299 GN"),
    ("N", "too large or too small", "1 mm^999 | 1 (GN^90)^90 | 1e-200*1e-200 N | " + "9" * 400 + " N"),
    ("N", "nested too deeply", " | ".join(["(" * 99 + "1" + ")" * 99, "√" * 499 + "2", "1^" * 249 + "1"])),
    ("N", "nested too deeply", "1 " + "(" * 200 + "N" + ")" * 200),
    ("N", "longer than 500", "5 N" + " " * 498),
    ("N/mm^2", "“N/mm” is a stiffness, but the question asks for a stress", "235 N/mm"),
    ("kW", "is an energy", "7 kWh | 7 J"),
    ("N", "is a pressure", "7 bar"),
    ("N", "“kg·s” does not fit", "7 kg s"),
    ("mm/N", "swapped", "5 N/mm"),
    ("N*m", "upper and lower case", "250 nm"),
    ("N*m", "is a force", "250 mN"),
    ("h", "upper and lower case", "250 H"),
    ("N", "can mean MN or mN", "5 mn"),
    ("", "is an angle, but the question asks for a plain number", "30° | 0,5 rad"),
    ("", "is a length", "3 mm"),
    ("%", "is an angle", "30°"),
    ("%", "does not fit", "92 % Prozent"),
    ("deg", "is a ratio", "30 %"),
    ("1/min", "2π", "151,8 rad/s | 90 °/s"),
    ("1/s", "2π", "151,8 rad/s"),
    ("rad/s", "2π", "1450 U/min | 1450 rpm | 25 Hz | 1450 1/min | 25 U/s"),
    ("W", "is an apparent power", "5 VA | 5 kVA"),
    ("VA", "is a reactive power", "5 var | 5 kVAr"),
    ("var", "is a power, but the question asks for a reactive power", "5 W | 5 V·A"),
    ("W", "do not go together", "3 W + 4 var"),
    ("", "is a level", "20 dB"),
    ("dB", "is a ratio", "20 %"),
    ("EUR", "does not fit", "$5 | 5 CHF"),
    ("m", "can mean mm or Mm", "5 Mm"),
    ("delta_K", "do not go together", "300 K - 20 °C"),
    ("K", "273.15", "70 °C | 70 ℃ | 70° C | 70 Grad Celsius | 70 degrees C"),
]


def refusal(text, unit, lang):
    with pytest.raises(Unreadable) as raised:
        read_quantity(text, parse_unit(unit), lang)
    return raised.value


@pytest.mark.parametrize(
    ("unit", "words", "text"),
    [(unit, words, text) for unit, words, texts in REFUSED for text in texts.split(" | ")],
    ids=lambda value: ascii(value[:24]),
)
def test_the_reason_names_the_cause(unit, words, text):
    english, german = refusal(text, unit, "en"), refusal(text, unit, "de")
    assert words in english.reason
    assert german.reason != english.reason
    assert english.choices == german.choices == ()


@pytest.mark.parametrize(
    ("text", "lang", "choices"),
    [
        ("6.432 N", "de", ("6432 N", "6,432 N")),
        ("6,432 N", "en", ("6432 N", "6.432 N")),
        ("F₁ ≈ −12.500 kN.", "de", ("F₁ ≈ -12500 kN.", "F₁ ≈ -12,500 kN.")),
        ("1.500 N + 2.500 N", "de", ("1500 N + 2500 N", "1,500 N + 2,500 N")),
        ("1.250·10³ N", "de", ("1250·10³ N", "1,250·10³ N")),
        ("６.４３２ N", "de-CH", ("6432 N", "6,432 N")),
        (r"6{,}432\,\text{N}", "en", ("6432 N", "6.432 N")),
    ],
)
def test_an_ambiguous_number_offers_two_readable_texts(text, lang, choices):
    assert refusal(text, "N", lang).choices == choices
    grouped, decimal = (read_quantity(choice, parse_unit("N"), lang).value for choice in choices)
    assert grouped == pytest.approx(1000 * decimal)


def test_another_fault_is_named_before_the_ambiguity():
    assert "Einheit fehlt" in refusal("6.432", "N", "de").reason


def test_an_answer_of_exactly_500_characters_is_read():
    assert read_quantity("1+" * 248 + "10 N", parse_unit("N"), "de").value == 258


def test_a_reason_quotes_little_and_only_what_can_be_printed():
    assert "U+D800" in refusal("5 \ud800", "N", "de").reason
    assert len(refusal("5 " + "z" * 490, "N", "de").reason) < 200


def test_every_reason_has_both_languages():
    texts = [text for text in vars(reasons).values() if isinstance(text, Text)]
    assert texts
    assert all(text.de and text.en for text in texts)
