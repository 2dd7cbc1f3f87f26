push a1
