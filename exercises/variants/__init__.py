"""The checked graph, an exercise and its draws."""
