push +5
pall
