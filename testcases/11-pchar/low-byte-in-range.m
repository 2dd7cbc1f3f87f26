push 321
pchar
