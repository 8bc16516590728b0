"""Units, numbers, tolerances, rich text and problems: how things are written."""
