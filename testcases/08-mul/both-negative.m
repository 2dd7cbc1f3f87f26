push -17
push -5
mul
pall
