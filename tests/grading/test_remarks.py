"""Answers as people write them: with remarks, in sentences, twice over, and from other subjects."""

import pytest

from exercises.loader import load_text
from exercises.notation.units import parse_unit
from pruefstand.grading import check_quantity, grade, preview
from pruefstand.grading.reading import describe_reading, read_quantity


def rows(*table):
    """The last entry of each row is a list of texts, separated by " | "."""
    return [(*row[:-1], text) for row in table for text in row[-1].split(" | ")]


@pytest.mark.parametrize(
    ("unit", "key", "text"),
    rows(
        ("N", 5820, "5,82 kN (Zug) | 5,82kN(Zug) | 5820 N, Zug | 5820 N - Zugkraft | 5820 N am Lager A"),
        (
            "N",
            5820,
            "F_S = 5,82 kN (siehe Skizze) | 5820 N (nach Gl. 8.2) | 5820 N (mit z = 4) | 5820 N → ok",
        ),
        (
            "N",
            5820,
            "Die Kraft F_S beträgt ca. 5,82 kN. | The force in the bolt is 5.82 kN | Ergebnis 5820 N",
        ),
        ("N", 5820, "Es ergibt sich eine Kraft von 5820 N in der Schraube | Im Lager 2 wirken 5820 N"),
        ("N", 5820, "I get 5820 N | Das sind 5820 N insgesamt | Die Tangentialkraft ist 5820 N"),
        ("N", 5820, "5820 N (5,82 kN) | 5820 N bzw. 5,82 kN | 5,8 kN (5820 N) | 5820 N (≈ 5,82 kN) (Zug)"),
        ("N", 5820, "5820 N oder 5,82 kN | 5820 N, also 5,82 kN | 5820 N 5820 N"),
        ("N", 5820, "5820 N (F_S) | 5820 N (auf 3 Stellen gerundet) | 5820 N (rounded up) | (Zug) 5820 N"),
        ("N", -4000, "-4kN (Druck) | −4 kN compression | Die Normalkraft ist -4 kN"),
        ("bar", 8, "Der Druck beträgt 8 bar | 8 bar (absolut)"),
        ("", 22, "22 (gewählt) | gewählt 22 | 22 Zähne gewählt | z = 22 (aus Tabelle 3) | 22, ganzzahlig"),
        ("", 0.239, "0,239 (23,9 %) | 0,239 (dimensionslos) | 0,239 → i. O."),
        ("degC", 257.88, "257,9 °C (531 K) | 531 K"),
        ("N", 3433.5, "6867N*sin(30°) | 6867 N sin 30° | 6867·cos(π/3) N | 6867 cos²(45°) N"),
        ("deg", 22.682, "22°41' | 22° 41′ | arctan(0,418) | 22,68 (gerundet) | 22,68° gemessen"),
        ("", 2, "lg(100) | ln(exp(2)) | 2 + cos(90°)"),
        ("N", 0, "0 | 0,0 | F = 0 | 0 (Nullstab) | 0 kN"),
        ("mm", 40.025, "40 mm + 25 µm"),
        ("", 159155, "159 000 | 1.59e5"),
        ("EUR", 8973.09, "8.973,09 € | €8,973.09 | EUR 8973 | 8973,- € | 8,97 T€ | 8973 Euro | 8,97 Tsd. €"),
        ("EUR", -234, "-€234 | € -234 | -234 € (Verlust)"),
        ("USD", 250, "$250 | 250 dollars"),
        ("year", 3.571, "3.57 a | 3.57 years | 3,57 Jahre | 3 Jahre 7 Monate | 42,9 Monate"),
        ("%", 12.376, "12.38 % | 0.1238 | 12,38 | 12,38 % p.a. | 12.38 % per year"),
        ("%", 0.5, "0,5 | 0,005"),
        ("mol", 2.0515, "2.05 mol | 2.05e-3 kmol"),
        ("K", 531.03, "531 K | 257.9 °C"),
        ("delta_K", 70, "70 K | 70 °C"),
        ("kJ/kg", 3094.3, "3094.3 kJ/kg | 3.0943 MJ/kg"),
        ("W/(m*K)", 50, "50 W/mK | 50 W/(m °C)"),
        ("VA", 1226, "1226 VA | 1.23 kVA | 1226 V·A | 1,23 kva"),
        ("var", 881.2, "881 var | 0.881 kvar | 881 VAr"),
        ("dB", -3, "-3 dB | -3 db | -3 Dezibel"),
        ("uC", 47, "47 µC | 47 uC | 47 µAs | 0,047 mC"),
        ("kWh", 2, "2 kWh | 7,2 MJ | 2 kW h | 2 Kilowattstunden | 2 KWH"),
        ("Ah", 2, "2000 mAh | 7200 C | 2 Amperestunden"),
        ("T", 1.2, "1,2 T | 1200 mT | 1,2 Vs/m²"),
        ("s", 5, "5 S | 5e15 fs"),
        ("mm", 5, "5 Mm | 5e9 pm"),
    ),
)
def test_the_value_is_read(unit, key, text):
    for lang in ("de", "en"):
        assert check_quantity(text, key, unit, lang).status == "correct"


@pytest.mark.parametrize(
    ("unit", "words", "text"),
    rows(
        ("N", "commit", "nicht 5820 N | vielleicht 5820 N | 5820 N (glaube ich) | It isn't 5820 N"),
        ("N", "commit", "nicht F = 5820 N | vermutlich: 5820 N | 5820 N ist falsch | 5820 N or so"),
        (
            "N",
            "may change the value",
            "5820 N (negativ) | die Hälfte von 5820 N | 5820 N mal zwei | 5820 N mal Sicherheit",
        ),
        (
            "N",
            "may change the value",
            "more than 5820 N | 5820 N (doppelt) | 5820 N pro Seite | 5820 N (kilo)",
        ),
        ("N", "stand for a sign", "4 kN (Druck) | -4 kN (Zug) | 4 kN nach unten | Die Druckkraft ist 4 kN"),
        ("N*m", "stand for a sign", "5 Nm (im Uhrzeigersinn) | 5 Nm clockwise"),
        ("N", "one value", "5820 N (oder 7 kN) | 5820 N (7 kN) | 5820 N weil F_V = 5 kN | 5820 N (5800 N)"),
        ("N", "", "5820 N (in kN) | 5820 N pro mm | 5820 N (x2) | 5820 N z | 5820 N (?) | 5820 N + Reibung"),
        (
            "N",
            "",
            "5820 N - Reibung | 5820 N (Zug) 7 kN | 7 kN Zug und 5820 N | 5820 N (-F_V)",
        ),
        ("N", "", "F 5820 N | 5820 N zu viel | 5820 N Zug/Druck | 5820 N F_V"),
        ("N", "unit is missing", "Die Kraft beträgt 5820 | 5820 (Zug)"),
        ("", "one value", "22 (21,7)"),
        ("deg", "not a known unit", "0,52 Radiand"),
        ("N", "degrees or in radians", "6867 N * sin(30)"),
        ("", "not defined", "tan(90°) | ln(-1) | sin(3 mm) | asin(2)"),
        ("deg", "already gives an angle", "atan(1)*180/pi"),
    ),
)
def test_what_may_mean_something_else_is_asked_back(unit, words, text):
    result = check_quantity(text, 5820, unit, "en")
    assert result.status == "invalid"
    assert words in result.feedback


def test_a_number_in_celsius_that_would_fit_as_a_difference_is_asked_back():
    assert check_quantity("70 °C", 70, "K").status == "invalid"


@pytest.mark.parametrize(
    ("text", "choices"),
    [("4 kN (Druck)", ("4 kN", "-4 kN")), ("5.820 N (Zug)", ("5820 N (Zug)", "5,820 N (Zug)"))],
)
def test_both_meanings_are_offered(text, choices):
    assert check_quantity(text, 1, "N").choices == choices


@pytest.mark.parametrize(
    ("unit", "text", "line"),
    [
        ("N", "Es sind 5,82 kN (Zug)", "5,82 kN = 5820 N; nicht gewertet: „Es sind … (Zug)“"),
        ("%", "0,1238", "0,1238 % oder, als Anteil gelesen, 12,38 %"),
        ("degC", "293,15 K", "293,15 K = 20 °C"),
        ("EUR", "€12,5", "12,50 €"),
    ],
)
def test_the_line_under_the_field(unit, text, line):
    declared = parse_unit(unit)
    assert (
        describe_reading(read_quantity(text, declared, "de"), declared, "de").replace("\u00a0", " ") == line
    )


SIZES = load_text("""
format: 1
id: sizes
topic: fits
title: Sizes
steps:
  thread: {formula: "'M8'", points: 1}
  fit: {formula: "'40 H7/k6'", points: 1}
  shaft: {formula: "'m6'", points: 1}
  bearing: {formula: "'6206'", points: 1}
parts:
  named:
    kind: designation
    label: Fit
    fields:
      - {type: number, label: Size, key: 40}
      - {type: code, label: Bore, key: H7}
      - {type: code, label: Shaft, before: /, key: k6}
""").original()


@pytest.mark.parametrize(
    ("name", "status", "text"),
    rows(
        ("thread", "correct", "M8x30 | M8 8.8 | M8 x 1,25 x 30 - 10.9 | M8 Regelgewinde | Ich wähle M8"),
        ("thread", "correct", "Schraube M8 (gewählt) | M7 → M8 | m8x30mm | M8\u200b"),
        ("thread", "wrong", "M8x1 | M10x30 | M8x1 Feingewinde"),
        ("thread", "invalid", "M8 Feingewinde | M8 LH | M8 oder M10 | nicht M8 | M8 (M10) | größer als M8"),
        ("fit", "correct", "Ø40 H7/k6 | 40H7k6 | ⌀ 40 H7 / k6 | 40 mm H7-k6 | 40 H7/k6 (Übergangspassung)"),
        ("fit", "wrong", "40 h7/k6 | 40 H7/K6 | 50 H7/k6"),
        ("fit", "invalid", "H7/k6 | 40 H7 | 40 H7/k6 oder H7/p6"),
        ("shaft", "correct", "m6 | Ø40 m6"),
        ("shaft", "wrong", "M6"),
        ("bearing", "correct", "Lager 6206 | 6206 (gewählt)"),
        ("bearing", "invalid", "6206 oder 6306"),
        ("named", "correct", "Ø40 H7/k6 | 40H7k6"),
        ("named", "partial", "40 H7/K6"),
    ),
)
def test_sizes(name, status, text):
    assert grade(SIZES, {name: text}).parts[name].status == status


def test_the_line_under_a_size_shows_what_was_set_aside():
    assert preview(SIZES.parts["thread"], "m10x30 8.8", "en").text == "M10; set aside: “x30 8.8”"


@pytest.mark.parametrize(
    "text",
    [
        *("Druck: 5,82 kN", "compression = 5820 N", "Ergebnis - 5820 N", "F != 5820 N", "~~5820 N~~"),
        *("5820 N obendrauf", "5820 N vierfach", "Zweimal 5820 N", "5820 N (Tippfehler)", "far from 5820 N"),
        *("5820 N und die Vorspannkraft", "5820 N excluding preload", "5820 N erhöht um Vorspannung"),
    ],
)
def test_words_that_are_not_known_to_be_harmless_are_asked_back(text):
    assert check_quantity(text, 5820, "N").status == "invalid"


@pytest.mark.parametrize("text", ["M8 zu klein", "M8 versagt", "M8 fails", "nächste Größe nach M8"])
def test_a_size_that_she_rejects_is_not_her_choice(text):
    assert grade(SIZES, {"thread": text}).parts["thread"].status == "invalid"


SHARED_LOAD = load_text("""
format: 1
id: shared-load
topic: bolts
title: Shared load
givens:
  z: {original: 4}
  F_1: {unit: N, original: 500}
steps:
  F: {unit: N, formula: z * F_1, label: Gesamtkraft, points: 1}
  F_B: {unit: N, formula: F / z, label: Kraft je Schraube, points: 1}
""").original()


@pytest.mark.parametrize(
    ("name", "status", "text"),
    rows(
        ("F", "correct", "2000 N insgesamt"),
        ("F", "invalid", "2000 N pro Schraube | 500 N pro Schraube"),
        ("F", "wrong", "700 N pro Schraube | 500 N insgesamt"),
        ("F_B", "correct", "500 N pro Schraube"),
        ("F_B", "invalid", "500 N insgesamt | 2000 N insgesamt"),
        ("F_B", "wrong", "2000 N pro Schraube"),
    ),
)
def test_a_value_for_one_piece_is_not_the_value_for_all(name, status, text):
    assert grade(SHARED_LOAD, {name: text}).parts[name].status == status


@pytest.mark.parametrize(
    ("unit", "status", "text"),
    rows(
        ("N", "invalid", "25 N pro Fläche | 25 N/Fläche | 25 N je Querschnittsfläche | 25 N per time"),
        ("N", "invalid", "Faktor 25 N | 25 N mit Faktor Sicherheit | 25 N (Stoßfaktor) | 25 N with safety"),
        ("N", "correct", "25 N pro Reibfläche | **25 N** | F = **25 N** | **25** N | Es sind **25 N**."),
        ("N", "correct", "**F = 5**2 N** | **Ergebnis:** 25 N | __25 N__ | 5**2 N"),
        ("N", "invalid", "**2**5 N | **nicht** 25 N | **25 N** (doppelt)"),
        ("", "invalid", "25 Prozemt | 25 Nwton | 25 Grda | 25 (Milimeter) | 25 in Prozemt | 25 mit Faktor"),
        ("", "correct", "Faktor 25 | Die Sicherheit ist 25 | 25 (Ritzel) | 25 Zähne am Ritzel | 25 gewählt"),
    ),
)
def test_factors_measures_misspelt_units_and_bold_type(unit, status, text):
    assert check_quantity(text, 25, unit).status == status
