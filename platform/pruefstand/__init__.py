"""The platform: marking, the command line and the web application."""
