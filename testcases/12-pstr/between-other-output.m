push 66
pall
push 65
pstr
pchar
pint
pstr
