from django.apps import AppConfig


class ApiConfig(AppConfig):
    name = "pruefstand.api"

    def ready(self) -> None:
        # Models cannot be imported before the apps are loaded.
        from pruefstand.accounts.services import password_changed
        from pruefstand.api.tokens import revoke_all

        password_changed.connect(revoke_all)
