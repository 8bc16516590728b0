"""Moodle shows an exported figure in whatever font the reader's machine has."""

import re
from base64 import b64decode
from xml.etree.ElementTree import fromstring

import pytest

from exercises.bank import load_bank
from exercises.exchange.moodle.writing import write_moodle

CLIPPED = """() => [...document.querySelectorAll("text")].filter(text => {
    const own = text.getBoundingClientRect(), frame = text.ownerSVGElement.getBoundingClientRect();
    const sideways = Math.max(frame.left - own.left, own.right - frame.right);
    return Math.max(sideways, frame.top - own.top, own.bottom - frame.bottom) > 1;
}).map(text => text.textContent)"""


@pytest.mark.sweep
def test_no_label_is_clipped_in_a_wider_font(browser):
    quiz = fromstring(write_moodle(list(load_bank().values()), 1, "de", {})[0])
    figures = "".join(b64decode(f.text).decode() for f in quiz.iter("file") if f.get("name").endswith(".svg"))
    with browser.new_page() as page:

        def clipped(svg, font):
            page.set_content(f"<style>text {{ font-family: {font} }}</style>{svg}")
            return page.evaluate(CLIPPED)

        assert clipped(re.sub(r' textLength="[^"]*"', "", figures), "monospace")
        assert [clipped(figures, font) for font in ("serif", "sans-serif", "monospace")] == [[], [], []]
