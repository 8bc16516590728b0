"""The pages of the authoring app."""
