"""Django's settings. Importing them touches no file, so commands without a database need no data folder."""

from urllib.parse import urlsplit

from django.utils.functional import SimpleLazyObject

from pruefstand import data_folder, environment

environment.refuse_misspelt_names()

DATA_FOLDER = data_folder.locate()
SECRET_KEY = environment.secret_key() or SimpleLazyObject(lambda: data_folder.secret_key(DATA_FOLDER))
DEBUG = False

PUBLIC_URL = environment.public_url()
ALLOWED_HOSTS = ["127.0.0.1", "localhost", *([urlsplit(PUBLIC_URL).hostname] if PUBLIC_URL else [])]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL] if PUBLIC_URL else []
BEHIND_TLS_PROXY = PUBLIC_URL.startswith("https:")
TRUSTED_PROXIES = environment.proxies()
SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = BEHIND_TLS_PROXY
if BEHIND_TLS_PROXY:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

_MAIL = environment.mail()
globals().update(_MAIL)
SENDS_MAIL: bool = _MAIL["SENDS_MAIL"]

INSTALLED_APPS = [
    "pruefstand",
    "pruefstand.accounts",
    "pruefstand.attempts",
    "pruefstand.practice",
    "pruefstand.courses",
    "pruefstand.jobs",
    "pruefstand.assignments",
    "pruefstand.reports",
    "pruefstand.reviews",
    "pruefstand.authoring",
    "pruefstand.printing",
    "pruefstand.desk",
    "pruefstand.api",
    "pruefstand.lti",
    "pruefstand.sso",
    "exercises",
    # Installed even without a provider, so that every installation has the same tables.
    "allauth",
    "allauth.account",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "pruefstand.middleware.content_security_policy",
    "pruefstand.assignments.short_path.short_path",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "pruefstand.middleware.compression",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "pruefstand.accounts.sessions.Authentication",
    "django.contrib.messages.middleware.MessageMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "pruefstand.accounts.doors.GuestPractice",
    "pruefstand.assignments.middleware.ExamSecrecy",
]
ROOT_URLCONF = "pruefstand.urls"
WSGI_APPLICATION = "pruefstand.wsgi.application"

DATABASES = {"default": environment.database(DATA_FOLDER)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = environment.redis_url()
if REDIS_URL:
    CACHES = {
        "default": {
            "BACKEND": "pruefstand.operations.cache.ForgivingRedisCache",
            "LOCATION": REDIS_URL,
            "KEY_PREFIX": "pruefstand",
            "OPTIONS": {"socket_connect_timeout": 0.5, "socket_timeout": 0.5, "retry": None},
        }
    }
# How long a job's worker may be silent before another takes over.
JOB_LEASE_SECONDS = environment.whole_number("PRUEFSTAND_JOB_LEASE_SECONDS", 1, 3600, 30)

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        # A wheel carries this folder inside the `pruefstand` app.
        "DIRS": [data_folder.CHECKOUT / "templates"] if data_folder.CHECKOUT else [],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "pruefstand.accounts.doors.for_templates",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "pruefstand.templatetags.design",
            ],
        },
    }
]
FORM_RENDERER = "pruefstand.forms.Renderer"

STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True
# Vendored files carry their version in the folder's name.
WHITENOISE_IMMUTABLE_FILE_TEST = r"^/static/vendor/"

AUTH_USER_MODEL = "accounts.User"
PASSWORD_HASHERS = ["pruefstand.accounts.passwords.Argon2idHasher"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
GUEST_PRACTICE_IS_OPEN = environment.is_open("PRUEFSTAND_GUEST_PRACTICE")
SIGN_UP_IS_OPEN = environment.is_open("PRUEFSTAND_SIGN_UP")
LOGIN_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = LOGOUT_REDIRECT_URL = "practice:front"
SESSION_ENGINE = "pruefstand.accounts.sessions"
SESSION_COOKIE_NAME = "pruefstand_session"
# A guest's work hangs on her session, so it lasts a whole term.
SESSION_COOKIE_AGE = 200 * 24 * 3600
CSRF_COOKIE_NAME = "pruefstand_csrf"
CSRF_FAILURE_VIEW = "pruefstand.views.form_expired"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"
# The largest exercise has 300 parts, some with many rows.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
# Above the limit of every upload, so that its page can name that limit.
LARGEST_REQUEST = 600 * 10**6
CONTENT_SECURITY_POLICY = {
    "default-src": "'self'",
    # An author's SVG reaches the page as a data address, filled in with the student's numbers.
    "img-src": "'self' data:",
    "base-uri": "'none'",
    "form-action": "'self'",
    "frame-ancestors": "'none'",
    "object-src": "'none'",
}

API_REQUESTS_A_MINUTE = environment.whole_number("PRUEFSTAND_API_REQUESTS_A_MINUTE", 1, 100_000, 600)
REST_FRAMEWORK = {
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "pruefstand.api.errors.error_response",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Prüfstand",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_NAME_OVERRIDES": {"RevealEnum": "pruefstand.assignments.models.Reveal"},
}

OIDC = environment.oidc()
SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [OIDC] if OIDC else []}}
SOCIALACCOUNT_ADAPTER = "pruefstand.sso.adapter.Adapter"
# Under `form-action 'self'`, browsers stop a form that is redirected to another host.
SOCIALACCOUNT_LOGIN_ON_GET = True
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*"]

LANGUAGE_CODE = "de"
LANGUAGES = [("de", "Deutsch"), ("en", "English")]
FORMAT_MODULE_PATH = "pruefstand.formats"
LANGUAGE_COOKIE_NAME = "pruefstand_language"
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
TIME_ZONE = environment.time_zone()

METRICS_TOKEN = environment.metrics_token()
_LOG_LEVEL = environment.one_of("PRUEFSTAND_LOG_LEVEL", ("info", "warning", "error"), "warning").upper()
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "discreet": {
            "class": "pruefstand.operations.logs.DiscreetFormatter",
            "format": "{asctime} {levelname} {name}: {message}",
            "style": "{",
        }
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "discreet"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "pruefstand": {"level": _LOG_LEVEL},
        # Django warns of every refused request.
        "django": {"handlers": [], "level": "WARNING" if _LOG_LEVEL == "INFO" else "ERROR"},
    },
}
