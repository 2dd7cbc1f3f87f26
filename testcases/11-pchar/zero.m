push 0
pchar
