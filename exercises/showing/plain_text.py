"""A variant with its key as plain text, for the terminal."""

import re

from exercises.variants.exercise import Variant


def variant_as_text(variant: Variant, lang: str) -> str:
    exercise = variant.exercise
    given, solution = ("Gegeben", "Lösung") if lang == "de" else ("Given", "Solution")

    def words(markdown: str) -> str:
        return re.sub(r"\\([^A-Za-z,;])", r"\1", variant.fill(markdown, lang))

    lines = [exercise.title[lang], "", words(exercise.text[lang]), ""]
    if givens := variant.visible_givens(lang):
        lines.append(f"{given}:")
        lines += [
            f"  {name} = {shown.text}  {words(exercise.givens[name].spec.label[lang])}"
            for name, shown in givens.items()
        ]
    lines += ["", f"{solution}:"]
    for name, step in exercise.steps.items():
        if not step.spec.hidden:
            points = f" [{step.spec.points:g}]" if step.spec.points else ""
            lines.append(f"  {name}{points}: {words(step.spec.label[lang])}")
            source, result = step.formula.source, variant.shown(name, lang).text
            equations = exercise.spec.systems.get(source, [source] if step.spec.between else [])
            lines += [f"      {equation}" for equation in equations]
            lines.append(f"      {name if equations else source} = {result}")
    for name in exercise.spec.parts:
        part = variant.parts[name]
        lines.append(f"  {name} [{part.points:g}]: {words(part.label[lang])}")
        lines += [f"      {words(text)}" for text in (part.solution(lang), part.explanation[lang]) if text]
    return "\n".join(line.rstrip() for line in lines)
