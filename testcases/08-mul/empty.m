mul
