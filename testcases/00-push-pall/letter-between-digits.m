push 1a2
