push 1
x