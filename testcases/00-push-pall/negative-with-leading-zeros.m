push -007
pall
