"""Question files, written for these tests, and how their imports mark answers."""

from html import escape

from exercises.exchange.outcomes import Imported
from exercises.loader import load_text
from exercises.notation.richtext import inline_html
from pruefstand.authoring.importing import checked_import
from pruefstand.grading import grade


def outcome(content, name="questions"):
    (only,) = checked_import(content.encode() if isinstance(content, str) else content, name)
    return only


def variant_of(content, seed=1):
    imported = outcome(content)
    assert isinstance(imported, Imported), imported.reason.en
    return load_text(imported.source).variant(seed)


def share(variant, *answers):
    """An answer for each part in turn. Options, rows and columns are named by their words."""

    def ids(options):
        return {inline_html(variant.fill(option.label, "en")): option.id for option in options}

    sent = {}
    for part, answer in zip(variant.parts.values(), answers, strict=True):
        if isinstance(answer, dict):
            answer = {ids(part.rows)[row]: ids(part.columns)[column] for row, column in answer.items()}
        elif part.kind == "choice":
            answer = [ids(part.options)[word] for word in answer.split("+")]
        sent[part.name] = answer
    result = grade(variant, sent, "en")
    return round(result.points / result.max_points, 3)


def tag(name, text):
    return f"<{name}><text>{escape(str(text))}</text></{name}>"


def moodle(kind, text, *inner):
    content = tag("name", "Q") + tag("questiontext", text) + "".join(inner)
    return f'<quiz><question type="{kind}">{content}</question></quiz>'


def nested(path, content):
    for name in reversed(path.split("/")):
        content = f"<{name}>{content}</{name}>"
    return content


def answer(text, fraction, **more):
    inner = "".join(f"<{name}>{value}</{name}>" for name, value in more.items())
    return f'<answer fraction="{fraction}"><text>{escape(str(text))}</text>{inner}</answer>'


def dataset(name, *values):
    items = "".join(
        f"<dataset_item><number>{n}</number><value>{v}</value></dataset_item>"
        for n, v in enumerate(values, 1)
    )
    return nested(
        "dataset_definitions/dataset_definition", tag("name", name) + nested("dataset_items", items)
    )


def material(text):
    return f'<material><mattext texttype="text/xhtml">{escape(text)}</mattext></material>'


def labels(*texts, **attributes):
    more = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return "".join(
        f'<response_label ident="{text}"{more}>{material(text)}</response_label>' for text in texts
    )


def condition(test, points):
    return nested("respcondition", nested("conditionvar", test) + nested("setvar", points))


def ilias(kind, flow, *conditions, **fields):
    meta = "".join(
        nested("qtimetadatafield", nested("fieldlabel", name) + nested("fieldentry", value))
        for name, value in {"QUESTIONTYPE": kind, **fields}.items()
    )
    body = nested("presentation/flow", flow) + nested("resprocessing", "".join(conditions))
    return nested("questestinterop/item", nested("itemmetadata", meta) + body)


def php(**fields):
    return (
        f"a:{len(fields)}:{{"
        + "".join(f's:{len(k)}:"{k}";s:{len(str(v))}:"{v}";' for k, v in fields.items())
        + "}"
    )
