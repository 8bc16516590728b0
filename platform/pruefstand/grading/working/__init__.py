"""A student's own working, line by line.

`lines` reads and calculates it without the key, `judging` holds it against the graph, and `method` says
which formulas earn marks.
"""
