"""Commands of the `pruefstand` program."""
