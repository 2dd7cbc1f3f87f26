push 1
palll
