push -5
pint
