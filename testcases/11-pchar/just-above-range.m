push 128
pchar
