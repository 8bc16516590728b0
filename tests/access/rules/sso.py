from tests.access.world import NOBODY, Rule

# No provider is set here. tests/sso/ has one.
RULES = [
    Rule(f"openid_connect_{step}", NOBODY, lambda world: {"provider_id": "sso"})
    for step in ("login", "callback")
]
