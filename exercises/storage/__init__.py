"""Exercises and images in the database. With `models`, the only part that knows Django."""
