push 72
pstr
