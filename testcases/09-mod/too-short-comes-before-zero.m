push 0
mod
