push 1
pal
