push 1
pall is ignored
