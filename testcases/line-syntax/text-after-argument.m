push 1 is ignored
pall
