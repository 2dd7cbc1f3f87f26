push -0
pall
