"""People: accounts, and guests who practise without one."""
