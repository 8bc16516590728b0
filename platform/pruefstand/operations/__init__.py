"""Running an installation: start-up, logs, the cache, backups and personal data."""
