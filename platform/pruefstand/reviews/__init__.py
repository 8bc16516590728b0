"""Tutors decide the answers that wait for a review, and change any mark with a reason."""
