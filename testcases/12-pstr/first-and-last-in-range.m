push 127
push 1
pstr
