push -7
pall
