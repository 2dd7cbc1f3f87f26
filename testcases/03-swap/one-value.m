push 1
swap
