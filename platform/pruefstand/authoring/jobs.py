from collections import Counter
from typing import Any

from django.utils.translation import get_language, gettext, gettext_lazy

from exercises.exchange.moodle.writing import write_moodle
from exercises.exchange.outcomes import FileRefused
from exercises.exchange.reading import find_questions
from exercises.models import ExerciseVersion
from exercises.pictures.images import image_names
from exercises.storage.image_store import stored_images
from exercises.storage.store import compiled
from pruefstand.authoring import regrading
from pruefstand.authoring.checking import check_source
from pruefstand.authoring.importing import checked, import_report, store_imported
from pruefstand.courses.models import Role
from pruefstand.jobs.registry import job_kind
from pruefstand.jobs.run import JobError, Run

# Small, since the class's other writes wait for a batch.
_BATCH = 50
_MOST_LISTED = 2000


@job_kind(
    "authoring.check",
    gettext_lazy("Check on 1,000 variants"),
    role=Role.TUTOR,
    template="authoring/checked.html",
)
def check_draft(run: Run) -> dict[str, Any]:
    """Its arguments are `draft` and `source`."""
    return check_source(run.arguments["source"], get_language(), run.progress)


@job_kind(
    "authoring.import", gettext_lazy("Import questions"), role=Role.TUTOR, template="authoring/imported.html"
)
def import_file(run: Run) -> dict[str, Any]:
    """Safe to repeat, since what is already there is not stored again."""
    name, content = run.upload()
    try:
        questions = find_questions(content, name)
    except FileRefused as refusal:
        raise JobError(refusal.reason[get_language()]) from refusal
    outcomes = []
    for read in questions:
        outcome = checked(read)
        outcomes.append(
            outcome
            if run.arguments["dry_run"]
            else store_imported(run.job.course, outcome, run.job.created_by)
        )
        run.progress(len(outcomes), len(questions))
    return import_report(outcomes, get_language())


@job_kind(
    "authoring.moodle", gettext_lazy("Export for Moodle"), role=Role.TUTOR, template="authoring/exported.html"
)
def export_for_moodle(run: Run) -> dict[str, Any]:
    """Its arguments are `versions` and `count`."""
    versions = ExerciseVersion.objects.filter(pk__in=run.arguments["versions"]).order_by("exercise__slug")
    images = stored_images(name for version in versions for name in image_names(version.source))
    exercises = [compiled(version) for version in versions]
    content, lost = write_moodle(exercises, run.arguments["count"], get_language(), images)
    run.attach("moodle.xml", "application/xml", content)
    return {"lost": [[name, notes] for name, notes in lost.items() if notes]}


@job_kind(
    "authoring.regrade", gettext_lazy("Regrade"), role=Role.INSTRUCTOR, template="authoring/regraded.html"
)
def regrade_class(run: Run) -> None:
    """Its arguments are `exercise`, `version`, `assignments` and `dry_run`."""
    course, arguments = run.job.course, run.arguments
    version = ExerciseVersion.objects.select_related("exercise").get(pk=arguments["version"])
    if version.exercise.current_version_id != version.pk:
        raise JobError(gettext("A newer version has been published. Preview the regrade again."))
    if not arguments["dry_run"]:
        regrading.set_in_place_of_original(course, version, arguments["assignments"])
    tasks = regrading.outdated_tasks(course, version, arguments["assignments"])
    ids = list(
        tasks.filter(pk__gt=run.job.result.get("reached", 0)).order_by("pk").values_list("pk", flat=True)
    )
    for start in range(0, len(ids), _BATCH):
        batch = ids[start : start + _BATCH]
        with run.step() as result:
            effects = regrading.regrade(batch, version, run.job.created_by, dry_run=arguments["dry_run"])
            _record(result, effects)
            result["reached"] = batch[-1]
        run.progress(start + len(batch), len(ids))


def _record(result: dict[str, Any], effects: list[regrading.Effect]) -> None:
    counts, rows = Counter(result.get("counts", {})), result.setdefault("rows", [])
    for effect in effects:
        sitting, change = effect.task.sitting, (effect.task.points or 0) - (effect.before or 0)
        kind = "kept" if effect.obstacle else "gain" if change > 0 else "loss" if change < 0 else "same"
        counts[kind] += 1
        if kind != "same" and len(rows) < _MOST_LISTED:
            points = [str(value or 0) for value in (effect.before, effect.task.points, change)]
            rows.append(
                [str(sitting.pk), str(sitting.user), sitting.assignment.title, *points, effect.obstacle]
            )
    result["counts"] = dict(counts)
