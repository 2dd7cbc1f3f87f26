pall#c
