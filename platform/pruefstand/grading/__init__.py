"""Reads and marks answers. It needs no database and no Django settings."""
