"""The `drawing` answer kind: what an author declares, the sheet that it becomes, and its picture."""
