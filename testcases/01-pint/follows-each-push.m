push 1
pint
push 2
pint
