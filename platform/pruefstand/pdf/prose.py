"""Markdown and LaTeX as plain data, which `prose.typ` sets. So an author's text is never typst code."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from hashlib import sha256
from html.parser import HTMLParser
from typing import Any

from markdown_it.tree import SyntaxTreeNode

from exercises.notation.richtext import markdown_tree, math_html
from exercises.pictures.images import FOLDER, with_images_embedded
from exercises.pictures.svg_texts import with_svgs_inlined

# A text, a list of nodes, or {"t": its kind, "c": its children, …}.
Node = Any

_KEPT = {"paragraph", "strong", "em", "heading", "blockquote", "bullet_list", "ordered_list"}
_TOKENS = ("mi", "mn", "mo", "mtext")


class Prose:
    """Collects the pictures of one document while its texts are converted."""

    def __init__(self, find_image: Callable[[str], bytes | None]) -> None:
        self.find_image = find_image
        self.files: dict[str, bytes] = {}

    def blocks(self, markdown: str) -> Node:
        return self._all(markdown_tree(markdown).children)

    def phrase(self, markdown: str) -> Node:
        """Without a paragraph around it, if it is just one."""
        nodes = self.blocks(markdown)
        return nodes[0]["c"] if [node["t"] for node in nodes] == ["paragraph"] else nodes

    def drawing(self, svg: str) -> Node:
        svg = with_svgs_inlined(with_images_embedded(svg, self.find_image))
        # The pages' font is not among those of the PDF.
        content = svg.replace(
            "'STIX Two Text', serif", "'Libertinus Serif', 'New Computer Modern Math'"
        ).encode()
        self.files[name := f"{sha256(content).hexdigest()[:32]}.svg"] = content
        return {"t": "figure", "file": name}

    def _all(self, nodes: Iterable[SyntaxTreeNode]) -> list[Node]:
        return [self._node(node) for node in nodes]

    def _node(self, node: SyntaxTreeNode) -> Node:
        match node.type:
            case "text":
                return node.content
            case "softbreak":
                return " "
            case "hardbreak" | "hr":
                return {"t": "break"}
            case "code_inline" | "code_block" | "fence":
                return {"t": "code", "text": node.content.rstrip("\n"), "block": node.type != "code_inline"}
            case "math_inline" | "math_inline_double" | "math_block":
                return equation(node.content.strip(), is_block=node.type != "math_inline")
            case "image":
                name = str(node.attrs["src"]).removeprefix(FOLDER)
                if (content := self.find_image(name)) is None:
                    return self._all(node.children)
                self.files[name] = content
                return {"t": "image", "file": name}
            case "table":
                return {
                    "t": "table",
                    "c": [self._all(row.children) for part in node.children for row in part.children],
                }
        children = self._all(node.children)
        return (
            {"t": node.type, "c": children, "start": node.attrs.get("start", 1)}
            if node.type in _KEPT
            else children
        )


@lru_cache(maxsize=4096)
def equation(latex: str, *, is_block: bool = False) -> Node:
    reader = _MathReader()
    reader.feed(math_html(latex))
    return {"t": "math", "c": reader.open[0]["c"], "block": is_block}


class _MathReader(HTMLParser):
    """For sanitised MathML, whose tags are balanced."""

    def __init__(self) -> None:
        super().__init__()
        self.open: list[dict[str, Any]] = [{"t": "mrow", "c": [], "text": ""}]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        node: dict[str, Any] = {"t": "mtext" if tag == "code" else tag, "c": [], "text": ""}
        node |= {
            "upright": attributes.get("mathvariant") == "normal",
            "fence": attributes.get("fence") == "true",
        }
        self.open[-1]["c"].append(node)
        self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        self.open.pop()

    def handle_data(self, data: str) -> None:
        if self.open[-1]["t"] in _TOKENS:
            self.open[-1]["text"] += data
