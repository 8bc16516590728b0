"""Help with one question, made from the graph and from where the student stands."""
