"""Assignments on paper, with the worked solutions for their markers."""
