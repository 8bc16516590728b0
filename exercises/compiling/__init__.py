"""From an exercise file to its checked graph."""
