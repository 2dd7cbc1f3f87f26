push 128
pchar
pall
