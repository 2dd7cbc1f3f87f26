push 1
pall pall
