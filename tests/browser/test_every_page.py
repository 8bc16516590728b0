"""Opens every route that gives a page, on a phone, as somebody whom its rule in tests/access/ lets in."""

import os

import pytest
from django.urls import reverse

from tests.access.test_routes import APPS, rolled_back, routes, rules_of
from tests.access.world import World

PHONE = {"viewport": {"width": 360, "height": 740}}
# Of those who may, the one who sees most; and a student, who sees other pages at the same address.
CALLERS = (("instructor", "tutor", "outsider"), ("student",))


def pages(world, app, client_of):
    parameters = dict(routes())
    for rule in (rule for rule in rules_of(app) if "GET" in rule.methods and not rule.credentials):
        arguments = rule.arguments(world) if rule.arguments else {}
        if "course_id" in parameters[rule.route]:
            arguments |= {"course_id": world.course.pk}
        if rule.prepare:
            rule.prepare(world)
        address = reverse(rule.route, kwargs=arguments, query=rule.query and rule.query(world))
        for group in CALLERS if "course_id" in arguments else [CALLERS[1] + CALLERS[0]]:
            if caller := next((name for name in group if name in rule.who), None):
                with rolled_back():
                    response = client_of(world.users[caller]).get(address)
                if (
                    response.status_code == 200
                    and response.get("Content-Type").startswith("text/html")
                    and "<html" in response.text
                ):
                    yield rule.route, address, caller


@pytest.mark.any_database
@pytest.mark.parametrize("app", [app for app in APPS if app not in ("site", "sso")])
@pytest.mark.sweep
def test_pages_fit_a_phone_and_pass_axe(app, store, open_page, client_of, serious_violations):
    world, tabs, faults = World(store), {}, {}
    for number, (route, address, caller) in enumerate(pages(world, app, client_of)):
        looks = {"locale": "en-GB", "color_scheme": "dark"} if caller == "student" else {}
        page = tabs[caller] = tabs.get(caller) or open_page(world.users[caller], **PHONE, **looks)
        page.goto(address)
        overflow = page.evaluate("document.documentElement.scrollWidth - innerWidth")
        faults[route, caller] = serious_violations(page) + [("too wide", overflow)] * (overflow > 0)
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{app}-{number:02}.png", full_page=True)
    assert faults
    assert {page: found for page, found in faults.items() if found} == {}
