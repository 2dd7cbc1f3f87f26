push 65536
push 65536
mul
pall
