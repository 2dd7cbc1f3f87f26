push 32
pchar
