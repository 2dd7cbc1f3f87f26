pchar
push 1
pall
