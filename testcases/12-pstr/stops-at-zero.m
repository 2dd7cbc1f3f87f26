push 66
push 0
push 65
pstr
