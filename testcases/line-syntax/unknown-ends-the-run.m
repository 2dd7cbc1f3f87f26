push 1
nope
pall
