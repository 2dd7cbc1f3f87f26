caféÿ
