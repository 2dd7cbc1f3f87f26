push 1
pint
