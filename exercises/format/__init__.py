"""The exercise file: YAML in and out, and its schema."""
