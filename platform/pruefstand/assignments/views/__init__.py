"""The pages of assignments: for students, for setting them, and for invigilating."""
