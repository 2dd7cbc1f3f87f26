push 1
pint 9
