push 1
pall
push 2
pint
pall
