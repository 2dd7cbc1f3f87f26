push 66
push -1
push 65
pstr
