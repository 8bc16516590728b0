"""The pages under the tab "Grades"."""
