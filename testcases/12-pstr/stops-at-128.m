push 66
push 128
push 65
pstr
