push 1
PALL
