push 1
push 2
rotl
pall
