push 1#c
