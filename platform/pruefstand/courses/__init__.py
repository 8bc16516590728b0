"""Courses, their members and roles, and participant lists."""
