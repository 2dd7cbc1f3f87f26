push1
