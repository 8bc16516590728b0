from pruefstand.settings import *  # noqa: F403
from pruefstand.settings import INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "tests.jobs.trial"]
