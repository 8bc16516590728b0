"""QTI 1.2 as ILIAS writes it."""
