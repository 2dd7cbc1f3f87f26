push 1a
