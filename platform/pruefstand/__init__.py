"""The platform: marking, the command line and the web application."""

from exercises.moved import keep_released_paths

keep_released_paths()
