"""What the check looks for, a module a kind of finding. `selfcheck` runs them."""
