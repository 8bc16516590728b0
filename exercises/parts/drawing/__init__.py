"""The `drawing` answer kind: what an author declares, and the sheet that it becomes."""
