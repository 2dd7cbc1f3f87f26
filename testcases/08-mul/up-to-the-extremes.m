push 46340
push 46341
mul
push -65536
push 32768
mul
pall
