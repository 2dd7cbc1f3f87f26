push 1
pall
nope
