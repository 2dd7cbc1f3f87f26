push 1 2
pall
