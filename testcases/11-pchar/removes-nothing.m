push 65
push 66
push 67
pchar
pall
