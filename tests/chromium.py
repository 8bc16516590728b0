"""Finds the Chromium for tests and benchmarks."""

import shutil

# The headless shell first: it opens a page in less than half the time of the full browser.
_PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser")


def chromium_path(playwright):
    """The system's, or else where Playwright would have put its own."""
    return next(filter(None, map(shutil.which, _PROGRAMS)), playwright.chromium.executable_path)
