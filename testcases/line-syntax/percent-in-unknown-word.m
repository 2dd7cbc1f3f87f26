%s%d
