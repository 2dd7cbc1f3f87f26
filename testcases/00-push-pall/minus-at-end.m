push 1-
