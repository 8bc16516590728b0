"""The figures, a module a topic. Every module here is found by itself."""
