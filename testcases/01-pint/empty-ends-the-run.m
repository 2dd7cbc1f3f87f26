pall
pint
push 1
pall
