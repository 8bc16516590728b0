"""Engineering formulas and standard tables, a module a topic, on plain SI floats."""
