push 65
push 0
pstr
