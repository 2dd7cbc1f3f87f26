push 121
push 101
push 72
pstr
