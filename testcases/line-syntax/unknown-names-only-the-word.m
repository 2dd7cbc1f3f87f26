  nope 1 2
