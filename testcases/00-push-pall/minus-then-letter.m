push -a
