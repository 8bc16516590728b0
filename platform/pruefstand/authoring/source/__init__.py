"""The YAML source as the forms see it, and the way back. The text is the only thing that is stored."""
