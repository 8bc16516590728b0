"""What a release stored opens whole in every later one. The folders beside this file never change."""

import json
import lzma
from pathlib import Path

import pytest

from exercises.exchange.reading import find_questions
from exercises.loader import load_text
from pruefstand.grading import grade
from tests.releases.variants import variant_digests
from tests.servers import environment, evaluate, run

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/expected.json"))
every_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def expected(release):
    return json.loads((release / "expected.json").read_text(encoding="utf-8"))


def test_the_first_release_is_kept():
    assert RELEASES[0].name == "0.1.0"


@every_release
@pytest.mark.parametrize("way", ["upgraded", "restored"])
def test_its_database_opens_whole(release, way, tmp_path):
    env = environment(tmp_path)
    if way == "upgraded":
        (tmp_path / "pruefstand.sqlite3").write_bytes(
            lzma.decompress((release / "pruefstand.sqlite3.xz").read_bytes())
        )
    run(env, *(["migrate"] if way == "upgraded" else ["restore", release / "backup.zip"]), check=True)
    found = json.loads(
        evaluate(env, "import json, tests.releases.contents as c; print(json.dumps(c.contents()))")
    )
    for topic in ("rows", "points", "grades", "answers"):
        then = expected(release)[topic]
        assert then
        assert {name: found[topic].get(name) for name in then} == then


@every_release
def test_its_exercise_files_load_and_keep_their_keys(release):
    outcomes = [read() for read in find_questions((release / "exercises.zip").read_bytes(), "exercises.zip")]
    sources = {outcome.id: outcome.source for outcome in outcomes}
    for name, answers in expected(release)["keys"].items():
        result = grade(load_text(sources[name]).original(), answers, "de")
        assert result.points == result.max_points, name


@every_release
def test_its_exercise_files_give_the_same_variants_and_keys_for_the_same_seeds(release):
    then = json.loads((release / "variants.json").read_text(encoding="utf-8"))
    assert then
    assert variant_digests(release / "exercises.zip") == then
