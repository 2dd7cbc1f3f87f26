push 72
push 105
pchar
