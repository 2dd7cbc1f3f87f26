push 66
push 321
push 65
pstr
