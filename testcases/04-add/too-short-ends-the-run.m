push 1
add
pall
