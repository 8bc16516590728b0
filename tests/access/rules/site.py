from exercises.storage.image_store import store_image
from tests.access.world import EVERYONE, Rule


def image(world):
    return {"name": store_image(b"<svg/>").name}


RULES = [Rule("image", EVERYONE, image), Rule("health", EVERYONE), Rule("language", EVERYONE)]
