push -17
push -5
add
pall
