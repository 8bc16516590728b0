"""Speed and size, each beside a baseline from the same run. `make bench` runs them all, on loopback only."""
