push 0
pint
