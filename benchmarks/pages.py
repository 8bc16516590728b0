"""How soon the first page comes, and how much a page weighs."""

import subprocess
import sys
import urllib.request
from collections.abc import Iterator

from playwright.sync_api import Browser, sync_playwright

from benchmarks.figures import Figure, duration, seconds_for
from benchmarks.installation import Env, installation
from exercises.bank import load_bank
from tests.chromium import chromium_path
from tests.servers import Web


def _until_first_page(env: Env) -> float:
    web = Web(env)
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    try:
        return seconds_for(lambda: direct.open(web.start().url).read())
    finally:
        web.kill()


def start() -> Iterator[Figure]:
    with installation() as env:
        first, again = _until_first_page(env), _until_first_page(env)
    django = seconds_for(
        lambda: subprocess.run([sys.executable, "-c", "import django.core.wsgi"], check=True)
    )
    for work, seconds in (("with an empty data folder", first), ("any later time", again)):
        yield Figure(
            f"Start to first page, {work}",
            duration(seconds),
            f"{duration(django)} to import Django",
            "5 s",
            seconds <= 5,
        )


def _kilobytes(browser: Browser, web: Web, slug: str) -> tuple[float, float]:
    """Transferred with an empty cache, and unpacked."""
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{web.url}/exercises/{slug}/")
        page.locator("main form button").first.click()
        page.locator("form[data-attempt]").wait_for()
        address, state = page.url, context.storage_state()
    with browser.new_context(storage_state=state) as context:
        page = context.new_page()
        page.goto(address)
        loaded = page.evaluate("performance.getEntries().filter(e => e.transferSize).map(e => e.toJSON())")
    counted = [entry for entry in loaded if ".woff" not in entry["name"]]
    return sum(e["transferSize"] for e in counted) / 1000, sum(e["decodedBodySize"] for e in counted) / 1000


def weight() -> Iterator[Figure]:
    with installation() as env, Web(env) as web, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path(playwright))
        sizes = {slug: _kilobytes(browser, web, slug) for slug in load_bank()}
    slug = max(sizes, key=sizes.__getitem__)
    sent, unpacked = sizes[slug]
    yield Figure(
        f"The heaviest exercise page without fonts ({slug})",
        f"{sent:.0f} kB",
        f"{unpacked:.0f} kB unpacked",
        "150 kB",
        sent <= 150,
    )
