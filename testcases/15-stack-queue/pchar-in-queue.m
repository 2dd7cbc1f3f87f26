queue
push 65
pchar
push 66
pchar
push 67
pchar
