push 32768
push 65536
push -32769
pall
