from concurrent.futures import ThreadPoolExecutor

import pytest
import requests

from tests.lti.platform import LearningPlatform
from tests.servers import Redis, Web, environment, run


@pytest.mark.sweep
def test_launches_at_once_on_several_workers_with_no_keys_cached(start, tmp_path):
    env = environment(tmp_path, REDIS_URL=start(Redis).url)
    web = start(Web, env, "--workers", 4)
    lms = start(LearningPlatform, web.url)
    urls = [f"--{name}-url={lms.url}/{name}" for name in ("auth", "token", "keys")]
    ids = [f"--issuer={lms.url}", "--client-id=pruefstand", "--deployment-id=3"]
    run(env, "lti", "add", "moodle", *ids, *urls, check=True)
    lms.key_delay = 1

    def signed(name):
        lms.add(name)
        return lms.message(
            requests.get(lms.login_url(name, "course"), allow_redirects=False).headers["Location"]
        )

    def post(message):
        return requests.post(f"{web.url}/lti/launch/", message, allow_redirects=False).status_code

    messages = [signed(f"student{number}") for number in range(8)]
    with ThreadPoolExecutor(len(messages)) as pool:
        assert list(pool.map(post, messages)) == [302] * len(messages)
