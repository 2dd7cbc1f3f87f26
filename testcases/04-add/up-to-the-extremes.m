push 2147483646
push 1
add
push -2147483647
push -1
add
pall
