"""Homework and timed exams: what is set, who sits it, and the marks that result."""
