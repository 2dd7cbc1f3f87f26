push -
