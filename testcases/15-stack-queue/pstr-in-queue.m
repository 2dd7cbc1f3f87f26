queue
pstr
push 72
pstr
push 101
pstr
push 121
pstr
