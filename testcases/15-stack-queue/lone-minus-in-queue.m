queue
push -
