from fractions import Fraction

import pint
import pytest

from exercises.notation.units import BASE_UNITS, FORCE, LENGTH, PLAIN, STRESS, SYMBOLS, UnitError, parse_unit

COMPOUNDS = ["N*m", "N/mm^2", "mm/N", "1/min", "W/(m*K)", "kg*m^2", "m*s^-2", "kN/cm^2", "l/min", "N*m/deg"]


def test_factors_and_dimensions_agree_with_pint():
    registry = pint.UnitRegistry()
    for text in [*SYMBOLS, *COMPOUNDS]:
        unit = parse_unit(text)
        base = "*".join(f"{u}**{n}" for u, n in zip(BASE_UNITS, unit.dimension.exponents, strict=True) if n)
        in_base_units = registry.Quantity(1, text.replace("Ohm", "ohm")).m_as(base)
        assert unit.factor == pytest.approx(in_base_units, rel=1e-12, abs=0), text


@pytest.mark.parametrize(
    ("written", "text", "display"),
    [
        ("", "", ""),
        ("1", "", ""),
        ("Nm", "N*m", "N·m"),
        ("kN · mm", "kN*mm", "kN·mm"),
        (" N / mm² ", "N/mm^2", "N/mm²"),
        ("µm", "um", "µm"),
        ("°", "deg", "°"),
        ("kΩ", "kOhm", "kΩ"),
        ("min^-1", "min^-1", "min⁻¹"),
        ("sqrt(N/mm^2)", "sqrt(N/mm^2)", "√(N/mm²)"),
    ],
)
def test_spellings(written, text, display):
    unit = parse_unit(written)
    assert (unit.text, unit.display) == (text, display)
    assert {unit} == {parse_unit(text)}


def test_a_root_halves_the_exponents():
    unit = parse_unit("sqrt(N/mm^2)")
    assert unit.factor == pytest.approx(1000)
    assert unit.dimension == STRESS ** Fraction(1, 2)


def test_dimensions_multiply_and_cancel():
    assert STRESS * LENGTH**2 == FORCE
    assert parse_unit("mm/m").dimension == PLAIN


@pytest.mark.parametrize(("text", "power"), [("deg", 1), ("rad/s", 1), ("1/s", 0), ("%", 0), ("N*m/rad", -1)])
def test_angles_are_counted_beside_the_dimension(text, power):
    assert parse_unit(text).angle_power == power


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        *((text, "unknown unit") for text in ["kn", "rpm", "N/", "/s", "m/(s", "m/s)", "m/s/s", "sqrt(1)"]),
        ("W/m*K", "put its denominator in brackets"),
        ("m*" * 20 + "m", "at most 40 characters"),
        ("1/(pF^9*pF^9*pF^9*pF^9)", "too large or too small"),
    ],
)
def test_a_bad_unit_is_refused_with_its_reason(text, reason):
    with pytest.raises(UnitError, match=reason):
        parse_unit(text)
