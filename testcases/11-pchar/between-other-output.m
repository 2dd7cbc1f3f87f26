push 66
pall
pchar
push 65
pint
pchar
