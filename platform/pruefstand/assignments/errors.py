class Refused(Exception):
    """A rule forbids this. The message says why, in the user's language."""
