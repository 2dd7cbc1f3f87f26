push 255
pchar
