"""Practising on one's own: the bank, attempts at it, progress, search and formula sheets."""
