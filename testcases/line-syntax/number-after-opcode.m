push 1
pall 7
