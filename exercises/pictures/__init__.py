"""Uploaded images, made safe."""
