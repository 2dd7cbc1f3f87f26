push 1
push 2
