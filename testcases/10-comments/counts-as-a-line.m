# one
#two
pint
