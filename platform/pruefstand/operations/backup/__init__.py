"""A backup is a ZIP that any supported database, and any later release, can take in.

It holds `manifest.json`, a JSON Lines file for each table, and the secret key if the data folder keeps it.
"""
