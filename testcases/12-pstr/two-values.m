push 105
push 72
pstr
