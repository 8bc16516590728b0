"""A variant as people read it: worked solution, handout, drawing and plain text."""
