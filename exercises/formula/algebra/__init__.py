"""Formulas in free symbols: comparing, tidying and writing them, and calculus on them."""
