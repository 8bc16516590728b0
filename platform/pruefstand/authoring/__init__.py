"""Tutors write, check and publish their course's exercises."""
