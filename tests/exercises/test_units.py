from fractions import Fraction
from itertools import combinations

import pint
import pytest

from exercises.notation.units import (
    BASE_UNITS,
    FORCE,
    LENGTH,
    MONEY,
    PLAIN,
    STRESS,
    SYMBOLS,
    UnitError,
    parse_unit,
)

COMPOUNDS = ["N*m", "N/mm^2", "mm/N", "1/min", "W/(m*K)", "kg*m^2", "m*s^-2", "kN/cm^2", "l/min", "N*m/deg"]


def test_factors_and_dimensions_agree_with_pint():
    registry = pint.UnitRegistry()
    registry.define("var = W")
    names = {"Ohm": "ohm", "degC": "delta_degC", "rpm": "1/min", "kp": "kgf", "PS": "metric_horsepower"}
    names |= {"gon": "grade", "kt": "kilotonne", "Mt": "megatonne", "in": "inch", "mcd": "millicandela"}
    # Pint knows no money, and takes a decibel for a ratio.
    unlike = {"dB", "dBA", "dBm"}
    for text in [*SYMBOLS, *COMPOUNDS]:
        if text in unlike or parse_unit(text).dimension == MONEY:
            continue
        unit = parse_unit(text)
        base = "*".join(f"{u}**{n}" for u, n in zip(BASE_UNITS, unit.dimension.exponents, strict=True) if n)
        in_base_units = registry.Quantity(1, names.get(text, text.replace("Ohm", "ohm"))).m_as(base)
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
        ("U/min", "1/min", "1/min"),
        ("rpm", "1/min", "1/min"),
        ("N/mm2", "N/mm^2", "N/mm²"),
        ("kn", "kN", "kN"),
        ("kJ/(kg K)", "kJ/(kg*K)", "kJ/(kg·K)"),
        ("kJ/kgK", "kJ/(kg*K)", "kJ/(kg·K)"),
        ("J/mol/K", "J/(mol*K)", "J/(mol·K)"),
        ("W/mK", "W/(m*K)", "W/(m·K)"),
        ("W/m²K", "W/(m^2*K)", "W/(m²·K)"),
        ("kgm²", "kg*m^2", "kg·m²"),
        ("Ω mm²/m", "Ohm*mm^2/m", "Ω·mm²/m"),
        ("µC", "uC", "µC"),
        ("mS", "mS", "mS"),
        ("Mm", "Mm", "Mm"),
        ("qm", "m^2", "m²"),
        ("° C", "degC", "°C"),
        ("Δ°C", "delta_degC", "°C"),
        ("€/Jahr", "EUR/year", "€/a"),
        ("Cent pro kWh", "ct/kWh", "ct/kWh"),
        ("Mio. €", "MEUR", "M€"),
        ("kVAr", "kvar", "kvar"),
        ("dB(A)", "dBA", "dB(A)"),
        ("min^-1", "min^-1", "min⁻¹"),
        ("sqrt(N/mm^2)", "sqrt(N/mm^2)", "√(N/mm²)"),
    ],
)
def test_spellings(written, text, display):
    unit = parse_unit(written)
    assert (unit.text, unit.display) == (text, display)
    assert {unit} == {parse_unit(text)}


def test_celsius_has_an_offset_only_as_a_temperature():
    assert parse_unit("degC").to_si(20.0) == 293.15
    assert parse_unit("degC").from_si(273.15) == 0
    assert [parse_unit(text).to_si(20.0) for text in ("delta_degC", "1/degC", "degC/s")] == [20] * 3


@pytest.mark.parametrize("texts", ["W VA var", "% dB dBm rad", "EUR USD CHF"])
def test_some_units_share_a_dimension_and_do_not_convert(texts):
    for one, other in combinations(map(parse_unit, texts.split()), 2):
        assert one.dimension == other.dimension
        assert not one.converts_to(other)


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
        *((text, "unknown unit") for text in ["Knoten", "m^10", "N*", "N/", "/s", "m/(s", "m/s)", "sqrt(1)"]),
        ("mpa", "can mean MPa or mPa"),
        ("m*" * 20 + "m", "at most 40 characters"),
        ("1/(pF^9*pF^9*pF^9*pF^9)", "too large or too small"),
    ],
)
def test_a_bad_unit_is_refused_with_its_reason(text, reason):
    with pytest.raises(UnitError, match=reason):
        parse_unit(text)
