push 1
mul
