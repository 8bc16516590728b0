import gzip

import pytest
from django.http import HttpResponse

from pruefstand.middleware import quickly_compressed

pytestmark = pytest.mark.django_db


def test_a_page_is_compressed_with_padding_for_those_who_accept_it(client):
    plain = client.get("/account/sign-in/")
    packed = [client.get("/account/sign-in/", headers={"Accept-Encoding": "gzip, br"}) for _ in range(8)]
    assert ("Content-Encoding" in plain, "Accept-Encoding" in plain["Vary"]) == (False, True)
    assert {len(gzip.decompress(page.content)) for page in packed} == {len(plain.content)}
    assert all(int(page["Content-Length"]) == len(page.content) < len(plain.content) for page in packed)
    assert len({page.content[10:].index(0) for page in packed}) > 1


def test_a_short_reply_is_left_as_it_is(client):
    assert "Content-Encoding" not in client.get("/healthz", headers={"Accept-Encoding": "gzip"})


@pytest.mark.parametrize(
    ("content_type", "encoding"),
    [("image/png", None), ("image/jpeg", None), ("image/svg+xml", "gzip")],
)
def test_a_picture_is_compressed_only_if_it_is_text(rf, content_type, encoding):
    request = rf.get("/", headers={"Accept-Encoding": "gzip"})
    response = quickly_compressed(request, HttpResponse(b"a" * 1000, content_type))
    assert response.get("Content-Encoding") == encoding
