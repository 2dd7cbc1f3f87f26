push -191
pchar
