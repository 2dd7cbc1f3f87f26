push 1
pall
# end