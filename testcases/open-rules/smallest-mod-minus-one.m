push -2147483648
push -1
mod
pall
