pushh 1
