import pytest
from django.core.cache import cache
from django.test import Client

from pruefstand.api.tokens import new_token


@pytest.fixture
def api_of(db):
    """`api_of(user)("POST", "courses/", title="…")` gives the response."""
    cache.clear()

    def connect(user):
        client = Client(
            headers={"Authorization": f"Bearer {new_token(user, 'test')}", "Accept-Language": "en"}
        )

        def call(method, path, /, **body):
            options = (
                {"query_params": body}
                if method == "GET"
                else {"data": body, "content_type": "application/json"}
            )
            return getattr(client, method.lower())(f"/api/v1/{path}", **options)

        call.client = client
        return call

    return connect
