"""The kinds of question that an exercise can ask."""
