push 1
nope