"""Writes what the forms hold back into the source. Entries that did not change keep their very lines."""

from exercises.format.source_writing import block_of_text, key_text
from pruefstand.authoring.source.outline import Item, NoOutline, Outline, Place
from pruefstand.authoring.source.scalars import one_line, settled

_WIDTH = 110
# An entry this deep, such as one given, may stand on one line.
_BRACES_FROM_DEPTH = 2


def rewrite(source: str, edited: Item) -> str:
    """`edited` is the outline of `source` after any changes. Raises `NoOutline`."""
    outline, wanted = Outline(source), settled(edited)
    if same(wanted, outline.root.item):
        return source
    writer = _Writer(outline)
    tail = outline.loose_lines(outline.line_end(outline.root.end) + 1, len(outline.text))
    if not outline.text.endswith("\n"):
        tail += outline.comments(
            max(outline.line_start(len(outline.text)), outline.line_end(outline.root.end)), len(outline.text)
        )
    if outline.root.is_block:
        written = _joined([*writer.block(wanted, outline.root, 0), *tail])
        if _reads_as(written, wanted):
            return written
    # A layout that cannot be patched is written afresh, with all its comments at the top.
    return _joined([*outline.comments(0, len(outline.text)), *_Writer(Outline("")).block(wanted, None, 0)])


def with_value(source: str, key: str, text: str) -> str:
    """The source with another text under one of its top keys."""
    root = Outline(source).root.item.model_copy(deep=True)
    for item in root.items:
        if item.key == key:
            item.kind, item.text, item.items = "text", text, []
    return rewrite(source, root)


def same(one: Item, other: Item) -> bool:
    """Whether they hold the same, whatever their own keys."""
    return (one.kind, one.text, len(one.items)) == (other.kind, other.text, len(other.items)) and all(
        (one.kind == "list" or a.key == b.key) and same(a, b)
        for a, b in zip(one.items, other.items, strict=True)
    )


def _reads_as(written: str, wanted: Item) -> bool:
    try:
        return same(Outline(written).root.item, wanted)
    except NoOutline:
        return False


def _joined(lines: list[str]) -> str:
    return "\n".join(lines) + "\n"


def _indented(lines: list[str]) -> list[str]:
    return [f"  {line}" if line else "" for line in lines]


class _Writer:
    def __init__(self, outline: Outline) -> None:
        self.outline = outline

    def block(self, collection: Item, before: Place | None, depth: int) -> list[str]:
        """Its entries, not indented. Comments of entries that are gone stay, at the end."""
        earlier = {child.item.id: child for child in before.children} if before else {}
        if before and before.item.kind != collection.kind:
            earlier = {}
        lines: list[str] = []
        for item in collection.items:
            old = earlier.pop(item.id, None)
            lines += (old.above or []) if old else []
            lines += self.entry(item, old, collection.kind == "list", depth + 1)
        return lines + [comment for gone in earlier.values() for comment in self.left_behind(gone)]

    def entry(self, item: Item, old: Place | None, in_list: bool, depth: int) -> list[str]:
        if old and old.above is not None and (in_list or item.key == old.item.key) and same(item, old.item):
            return self.lines_of(old)
        head = "-" if in_list else f"{key_text(item.key)}:"
        keeps_block = bool(old and old.is_block and item.items and item.kind == old.item.kind)
        comments = self.own_comments(old, keeps_block) if old and old.above is not None else []
        if not item.items:
            opening, *rest = block_of_text(item.text) or [self.in_line(item)]
            lines = [f"{head} {opening}", *_indented(rest)]
        elif not keeps_block and self.fits_one_line(item, old, head, depth):
            lines = [f"{head} {self.in_line(item)}"]
        else:
            inner = self.block(item, old, depth)
            if in_list and inner[0] and not inner[0].startswith("#"):
                lines = [f"- {inner[0]}", *_indented(inner[1:])]
            else:
                lines = [head, *_indented(inner)]
        if comments:
            lines[0] += f"  {comments.pop()}"
        return comments + lines

    def fits_one_line(self, item: Item, old: Place | None, head: str, depth: int) -> bool:
        was_one_line = old is not None and bool(old.children) and not old.is_block
        if depth < _BRACES_FROM_DEPTH and not was_one_line:
            return False
        line = self.in_line(item)
        return 2 * (depth - 1) + len(head) + len(line) < _WIDTH and "\\n" not in line

    def in_line(self, item: Item, *, in_braces: bool = False) -> str:
        values = [self.in_line(inner, in_braces=True) for inner in item.items]
        if item.kind == "list":
            return f"[{', '.join(values)}]"
        if item.kind == "map":
            keys = [key_text(inner.key, in_braces=True) for inner in item.items]
            return "{" + ", ".join(map(": ".join, zip(keys, values, strict=True))) + "}"
        return one_line(item, in_braces=in_braces)

    def lines_of(self, entry: Place) -> list[str]:
        outline = self.outline
        column = entry.start - outline.line_start(entry.start)
        first, *rest = outline.text[entry.start : outline.line_end(entry.end)].split("\n")
        return [first, *(line[min(column, len(line) - len(line.lstrip(" "))) :] for line in rest)]

    def own_comments(self, entry: Place, keeps_block: bool) -> list[str]:
        """Those inside it, except what its own entries carry along."""
        outline = self.outline
        if not keeps_block:
            return outline.comments(entry.start, outline.line_end(entry.end))
        return outline.comments(entry.start, min(outline.line_end(entry.start), entry.children[0].start))

    def left_behind(self, gone: Place) -> list[str]:
        if gone.above is None:
            return []
        return [*filter(None, gone.above), *self.own_comments(gone, keeps_block=False)]
