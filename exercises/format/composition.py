"""Joins exercises of the bank into one project. The result is an ordinary, self-contained exercise file."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from exercises.format.bank_files import bank_files
from exercises.format.schema import MAX_STAGES
from exercises.format.source import Source, decode, read_source
from exercises.format.source_writing import write_source
from exercises.notation.problems import ExerciseError, Path, with_suggestion
from exercises.parts.fields import Name, Spec, TaskText, Words
from solvers.text import LANGUAGES, Text

Entries = dict[str, dict[str, Any]]

_WAYS_TO_A_VALUE = ("range", "one_of", "formula")
_KEPT_FROM_A_GIVEN = ("unit", "label", "symbol", "options", "formula")


class _StageSpec(Spec):
    use: str = ""
    title: TaskText | None = None
    text: TaskText | None = None
    more_text: TaskText = Text()
    figure: Words | None = None
    tables: Words | None = None
    omit: Words = []
    parts: Words | None = None
    steps: dict[Name, dict[str, Any]] = {}


class _ProjectSpec(Spec, extra="allow"):
    stages: Annotated[list[_StageSpec], Field(max_length=MAX_STAGES)]
    givens: dict[Name, dict[str, Any]] = {}
    steps: dict[Name, dict[str, Any]] = {}
    parts: dict[Name, dict[str, Any]] = {}


def composed(source: Source) -> Source:
    """The source with each `use:` written out. Its problems are reported at the lines of the project file."""
    stages = source.data.get("stages")
    if not isinstance(stages, list) or not any(
        isinstance(stage, dict) and "use" in stage for stage in stages
    ):
        return source
    return _Composer(source, _ProjectSpec.model_validate(source.data)).source()


class _Composer:
    def __init__(self, file: Source, project: _ProjectSpec) -> None:
        self.file, self.project = file, project
        self.offered: Entries = {}
        self.steps: Entries = {}
        self.parts: Entries = {}
        self.lines: dict[Path, int] = dict(file.lines)

    def source(self) -> Source:
        stages = [self.stage(("stages", index), stage) for index, stage in enumerate(self.project.stages)]
        omitted = {name for stage in self.project.stages for name in stage.omit}
        givens = {
            name: given
            for name, given in self.offered.items()
            if not given.get("hidden") and name not in self.steps and name not in omitted
        }
        for name, changes in self.project.givens.items():
            given = givens.get(name, {})
            if not changes.keys().isdisjoint(_WAYS_TO_A_VALUE):
                given = _amended(given, dict.fromkeys((*_WAYS_TO_A_VALUE, "step", "digits")))
            givens[name] = _amended(given, changes)
        for section in ("steps", "parts"):
            for name in getattr(self.project, section).keys() & getattr(self, section).keys():
                message = Text(f"Der Name {name} ist schon vergeben.", f"The name {name} is already taken.")
                raise self.error("format", message, (section, name))
        data = self.file.data | {
            "stages": stages,
            "givens": givens,
            "steps": self.steps | self.project.steps,
            "parts": self.parts | self.project.parts,
        }
        return Source(write_source(data), self.file.file, data, self.lines)

    def stage(self, path: Path, stage: _StageSpec) -> dict[str, Any]:
        used = self.used(stage.use, (*path, "use")) if stage.use else {}
        givens, listed = used.get("givens", {}), used.get("parts", {})
        self.offered |= {
            name: given
            for name, given in givens.items()
            if name not in self.offered or self.offered[name].get("hidden")
        }
        steps = {
            name: step
            for name, step in used.get("steps", {}).items()
            if not step.get("hidden") and name not in self.steps
        }
        self.expect(stage.omit, {**givens, **steps}, (*path, "omit"))
        self.expect(stage.parts or [], listed, (*path, "parts"))
        steps = self.with_changes({n: s for n, s in steps.items() if n not in stage.omit}, stage.steps, path)
        if not steps:
            raise self.error("format", Text("Die Etappe hat keinen Schritt.", "The stage has no step."), path)
        parts = {
            name: part if part.get("after") in steps else part | {"after": list(steps)[-1]}
            for name, part in listed.items()
            if stage.parts is None or name in stage.parts
        }
        self.steps |= steps
        self.parts |= parts
        for section, entries in (("givens", givens), ("steps", steps), ("parts", parts)):
            for name in entries:
                self.lines.setdefault((section, name), self.file.lines[path])
        own = self.file.data["stages"][path[1]]
        shown = {
            key: value for key in ("title", "text", "figure", "tables") if (value := (used | own).get(key))
        }
        if stage.more_text:
            shown["text"] = {
                lang: f"{_wording(shown.get('text', ''), lang)}\n\n{stage.more_text[lang]}\n".lstrip()
                for lang in LANGUAGES
            }
        return shown | {"first": next(iter(steps))}

    def with_changes(self, steps: Entries, changed: Entries, path: Path) -> Entries:
        """A change to a name that was a given turns it into a step."""
        order = list(steps)
        for name, changes in changed.items():
            here = (*path, "steps", name)
            if name in self.steps:
                message = Text(
                    f"{name} gehört zu einer früheren Etappe.", f"{name} belongs to an earlier stage."
                )
                raise self.error("format", message, here)
            kept = (*_KEPT_FROM_A_GIVEN, "original") if "choose" in changes else _KEPT_FROM_A_GIVEN
            given = {key: value for key, value in self.offered.get(name, {}).items() if key in kept}
            step = steps[name] = _amended(steps.get(name, given), changes | {"before": None})
            if isinstance(dropped := step.pop("without_mistakes", None), list):
                step["mistakes"] = [m for n, m in enumerate(step.get("mistakes", []), 1) if n not in dropped]
            if (before := changes.get("before")) is not None:
                order = [other for other in order if other != name]
                self.expect([str(before)], dict.fromkeys(order), (*here, "before"))
                order.insert(order.index(str(before)), name)
            elif name not in order:
                order.append(name)
            lines = self.file.lines.items()
            self.lines |= {key[2:]: line for key, line in lines if key[: len(here)] == here}
        return {name: steps[name] for name in order}

    def used(self, exercise_id: str, path: Path) -> dict[str, Any]:
        files = bank_files()
        self.expect([exercise_id], files, path)
        file = files[exercise_id]
        data: dict[str, Any] = read_source(decode(file.read_bytes(), str(file)), str(file)).data
        if "stages" in data:
            message = Text("Ein Projekt kann keine Etappe sein.", "A project cannot be a stage.")
            raise self.error("format", message, path)
        return data

    def expect(self, names: list[str], known: Mapping[str, object], path: Path) -> None:
        for name in names:
            if name not in known:
                message = Text(f"„{name}“ gibt es hier nicht.", f"There is no '{name}' here.")
                raise self.error("unknown-name", with_suggestion(message, name, known), path)

    def error(self, code: str, message: Text, path: Path) -> ExerciseError:
        return ExerciseError([self.file.problem(code, message, path)])


def _amended(entry: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A change to null removes the key."""
    return {key: value for key, value in {**entry, **changes}.items() if value is not None}


def _wording(text: Any, lang: str) -> str:
    return str(text.get(lang, "") if isinstance(text, dict) else text).strip()
