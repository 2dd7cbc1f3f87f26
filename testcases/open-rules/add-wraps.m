push 2147483647
push 1
add
pall
