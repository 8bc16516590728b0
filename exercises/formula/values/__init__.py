"""The values beyond a scalar. Importing a module registers its operators and functions."""
