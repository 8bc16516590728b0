"""The examination office's files: candidates come from them, and grades go back in them."""
