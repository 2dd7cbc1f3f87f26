nope
other
