push 2147483647
push 10
div
push -2147483648
push 10
div
pall
