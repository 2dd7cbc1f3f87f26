queue
pint
