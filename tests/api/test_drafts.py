from pruefstand.authoring.publishing import own_exercises
from pruefstand.courses.models import Role
from pruefstand.jobs.running import run_job
from tests.authoring.sources import ROD


def test_an_exercise_is_written_checked_and_published(course, enrol, api_of):
    api, base = api_of(enrol(Role.TUTOR).user), f"courses/{course.pk}/"
    draft = api("POST", f"{base}drafts/", yaml=ROD.replace("F / A", "F / B")).json()
    path = f"{base}drafts/{draft['id']}/"

    def problems():
        run_job(api("POST", f"{path}check/").json()["id"])
        return api("GET", path).json()["problems"]

    assert problems()[0]["line"] == 9
    assert api("POST", f"{path}publish/").status_code == 409
    assert api("POST", path, yaml=ROD, revision=draft["revision"]).json()["problems"] is None
    assert api("POST", path, yaml="stale", revision=draft["revision"]).status_code == 409
    assert problems() == []
    exercise_id = api("POST", f"{path}publish/").json()["exercise_id"]
    opened = api("POST", f"{base}exercises/{exercise_id}/draft/").json()
    assert opened["yaml"] == ROD
    api("POST", path, yaml=ROD.replace("F / A", "2 * F / A"), revision=opened["revision"])
    assert api("POST", f"{path}publish/").status_code == 409
    assert own_exercises(course).get().current_version.source == ROD
