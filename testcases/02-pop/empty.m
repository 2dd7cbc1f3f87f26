pop
