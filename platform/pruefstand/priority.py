"""Who yields the processor to whom. A web process, which takes the saves, yields to nobody."""

import os

# Closing a hall goes before the pages that its candidates then ask for.
CHORE_NICENESS = 4
PAGE_AND_JOB_NICENESS = 12


def give_way(niceness: int) -> None:
    """For good. On Linux it holds for this thread and what it starts, elsewhere for the process."""
    os.nice(max(niceness - os.nice(0), 0))
