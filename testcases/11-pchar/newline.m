push 10
pchar
