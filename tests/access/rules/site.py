from exercises.storage.image_store import store_image
from tests.access.world import ALWAYS, EVERYONE, Rule


def image(world):
    return {"name": store_image(b"<svg/>").name}


RULES = [
    Rule("image", EVERYONE, image, in_exam=ALWAYS),
    Rule("health", EVERYONE, in_exam=ALWAYS),
    Rule("language", EVERYONE, in_exam=ALWAYS),
]
