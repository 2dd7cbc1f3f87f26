push 1
rotl
pall
