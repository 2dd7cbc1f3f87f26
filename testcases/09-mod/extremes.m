push 2147483647
push 10
mod
push -2147483648
push 10
mod
pall
