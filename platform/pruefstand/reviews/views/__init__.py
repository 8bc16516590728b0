"""The pages under the tab "Review"."""
