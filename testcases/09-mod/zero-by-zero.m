push 0
push 0
mod
