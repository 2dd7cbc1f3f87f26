push 1
pchar
