push 100
push 37
push 115
push 37
pstr
