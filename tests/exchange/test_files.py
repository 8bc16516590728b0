import zipfile
from collections import Counter
from io import BytesIO
from pathlib import Path

import pytest

from exercises.bank import load_bank
from exercises.exchange.files import MAX_UNPACKED, MAX_UPLOAD
from exercises.exchange.moodle.writing import write_moodle
from exercises.exchange.outcomes import FileRefused, Imported
from exercises.exchange.reading import find_questions
from exercises.loader import load_text
from exercises.notation.richtext import block_html
from pruefstand.authoring.importing import checked_import
from tests.exchange.questions import answer, moodle, outcome, share, variant_of

# Public question files with licences of their own, which are not part of the repository.
SAMPLES = Path(__file__).parents[3] / "shared" / "samples"
GIFT = "// Übung\n::Maß::Größe?{=groß ~klein}\n \n"
XML = '<?xml version="1.0" encoding="UTF-8"?>\n' + moodle("shortanswer", "Größe\nin €?", answer("groß", 100))


@pytest.mark.skipif(not SAMPLES.is_dir(), reason="The public sample files are not at hand.")
@pytest.mark.sweep
def test_every_public_sample_is_accounted_for():
    found = Counter(
        type(o).__name__ for path in SAMPLES.glob("*/*") for o in checked_import(path.read_bytes(), path.name)
    )
    assert found == {"Imported": 195, "Skipped": 12}


@pytest.mark.parametrize("text", [GIFT, XML])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends_change_nothing(text, encoding, line_end):
    assert outcome(text.replace("\n", line_end).encode(encoding)) == outcome(text)


def zipped(size):
    with zipfile.ZipFile(stream := BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("a.xml", bytes(size))
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b'<!DOCTYPE q [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        (lambda: b"<quiz>\n<question></quiz>", "line 2"),
        (lambda: b"Name;Mail\n", "no questions"),
        (lambda: bytes(MAX_UPLOAD + 1), "50 MB"),
        (lambda: zipped(MAX_UNPACKED + 1), "200 MB"),
        (lambda: zipped(100)[:-30], "damaged"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(content, cause):
    with pytest.raises(FileRefused, match=cause):
        find_questions(content(), "file")


def test_imported_html_is_sanitised():
    html = '<p onclick="x()">A<script>alert(1)</script> <a href="javascript:x()">b</a>'
    html += ' <img src="http://a.example/t.png"> {x} $y$</p>'
    variant = variant_of(moodle("essay", html))
    shown = block_html(variant.fill(variant.parts["question"].label, "en"))
    assert [word for word in ("onclick", "script", "alert", "<img", "<math") if word in shown] == []
    assert "{x} $y$" in shown


@pytest.mark.sweep
def test_the_bank_written_for_moodle_reads_back_with_the_same_keys():
    exercises = list(load_bank().values())
    content, lost = write_moodle(exercises, 1, "en", {})
    exported = [
        exercise for exercise in exercises if not "".join(lost[exercise.id]).startswith("Not exported")
    ]
    assert len(exported) > 70
    for exercise, read in zip(exported, find_questions(content, "moodle.xml"), strict=True):
        imported, variant = read(), exercise.variant(1)
        assert isinstance(imported, Imported), (exercise.id, imported.reason.en)
        back = load_text(imported.source).variant(1)
        keys = [part.key for part in back.parts.values() if part.kind == "quantity"]
        assert keys == pytest.approx(
            [variant.values[name] for name, p in variant.parts.items() if p.kind == "quantity"]
        )


def test_a_choice_written_for_moodle_keeps_its_key_whatever_its_signs():
    source = outcome(r"Which?{=a\~\}\#b ~\=c ~%50%d}").source
    content, _ = write_moodle([load_text(source)], 5, "en", {})
    assert [share(variant_of(content), word) for word in ("a~}#b", "=c", "d")] == [1, 0, 0.5]
