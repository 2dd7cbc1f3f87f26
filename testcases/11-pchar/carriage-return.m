push 13
pchar
