push 65
push 200
pstr
