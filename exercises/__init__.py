"""The exercise format, its formula language, variants, figures and the bank."""

from exercises.moved import keep_released_paths

keep_released_paths()
