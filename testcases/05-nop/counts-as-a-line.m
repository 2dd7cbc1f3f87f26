nop
nop
pint
