from pathlib import Path

import pytest

from exercises.models import ExerciseVersion, StoredExercise, VersionChanged
from exercises.storage.store import compiled, store_bank

SOURCE = (Path(__file__).parent / "rod.yaml").read_text(encoding="utf-8")


@pytest.fixture
def file(db, tmp_path):
    path = tmp_path / "rod.yaml"
    path.write_text(SOURCE, encoding="utf-8")
    assert store_bank([path]) == []
    return path


def test_only_a_changed_file_becomes_a_new_version(file):
    store_bank([file])
    file.write_text(SOURCE + "minus_points: true\n", encoding="utf-8")
    store_bank([file])
    first, second = ExerciseVersion.objects.order_by("number")
    assert StoredExercise.objects.get().current_version == second
    assert [compiled(version).spec.minus_points for version in (first, second)] == [False, True]


def test_a_version_never_changes(file):
    with pytest.raises(VersionChanged):
        ExerciseVersion.objects.get().save()
    with pytest.raises(VersionChanged):
        ExerciseVersion.objects.update(source="")


def test_a_broken_file_is_reported_and_its_last_good_version_stays(file):
    file.write_text("format: 1\n", encoding="utf-8")
    assert "rod.yaml" in str(*store_bank([file]))
    assert StoredExercise.objects.in_bank().get().current_version.source == SOURCE


def test_an_exercise_whose_file_is_gone_is_retired_and_kept(file):
    store_bank([])
    assert StoredExercise.objects.get().retired
    store_bank([file])
    assert not StoredExercise.objects.get().retired


def test_a_project_is_known_by_its_content_and_not_by_its_spelling(db, tmp_path):
    path = tmp_path / "project.yaml"
    path.write_text(
        '{format: 1, id: project, topic: bolts, title: Project, "stages": [{use: bolt-pulley-bracket}]}',
        encoding="utf-8",
    )
    assert store_bank([path]) == store_bank([path]) == []
    assert "use:" not in ExerciseVersion.objects.get().source
