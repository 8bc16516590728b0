"""An app with one job that a test can hold in the middle."""
