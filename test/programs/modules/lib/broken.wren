var = 1
