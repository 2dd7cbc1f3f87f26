push 1.5
