push 1
pall
