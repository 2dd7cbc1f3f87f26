push 1
pop
pint
