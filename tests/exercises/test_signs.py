import pytest

from exercises.notation.signs import tidy_signs


@pytest.mark.parametrize(
    ("pasted", "tidy"),
    [
        ("E-Modul\u200b", "E-Modul"),
        ("E\u2011Modul, E–Modul, −5", "E-Modul, E-Modul, -5"),
        ("Wälz\u00adlager", "Wälzlager"),
        ("Wa\u0308lzlager", "Wälzlager"),
        ("\ufeff12\u00a0500\u202fN\t", "12 500 N "),
        ("Oberﬂäche", "Oberfläche"),
        ("Ｍ８ 𝐹 20℃", "M8 F 20°C"),
        ("25 µm, 3 \u2126, ∆T", "25 μm, 3 Ω, ΔT"),
        ("„so“ 22°41′", '"so" 22°41\''),
        ("a\r\nb\u2028c", "a\nb\nc"),
    ],
)
def test_pasted_signs_get_one_spelling(pasted, tidy):
    assert tidy_signs(pasted) == tidy


def test_what_carries_meaning_stays():
    text = "10² x₁ ½ [1; 2) {3} F7 f7 ≈ ± ∠\n"
    assert tidy_signs(text) == text
