"""Reads and writes the files of other systems, and our own archive. It needs no Django."""
