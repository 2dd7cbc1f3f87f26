push 127
pchar
