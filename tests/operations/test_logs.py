import logging

from django.test import Client

from pruefstand.operations.logs import DiscreetFormatter
from pruefstand.practice import services


def test_a_crash_is_logged_with_its_place_but_without_what_was_typed(make_user, store, caplog, monkeypatch):
    user, client = make_user(), Client(raise_request_exception=False)
    attempt = services.practise(user, store("bolt-pulley-bracket"), "de")
    client.force_login(user)

    def crash(attempt, answers, lang):
        try:
            float(answers["F_A"])
        except ValueError as error:
            raise RuntimeError(answers) from error

    monkeypatch.setattr(services, "check_answers", crash)
    typed = {"_action": "check", "_draft.F_A": "0:1:", "F_A": "1716,8 N"}
    with caplog.at_level(logging.ERROR):
        assert client.post(f"/attempts/{attempt.pk}/?token=hunter2", typed).status_code == 500

    log = DiscreetFormatter().format(caplog.records[0])
    assert log.startswith("500 POST /attempts/<uuid:pk>/\n")
    assert all(word in log for word in ("in crash", "ValueError", "RuntimeError"))
    assert not any(secret in log for secret in ("1716", "hunter2", str(attempt.pk)))
