push 00
push -00
pall
