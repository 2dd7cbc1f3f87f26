push 0
pchar
push 1
pchar
push 2
pchar
push 3
pchar
push 4
pchar
push 5
pchar
push 6
pchar
push 7
pchar
push 8
pchar
push 9
pchar
push 10
pchar
push 11
pchar
push 12
pchar
push 13
pchar
push 14
pchar
push 15
pchar
push 16
pchar
push 17
pchar
push 18
pchar
push 19
pchar
push 20
pchar
push 21
pchar
push 22
pchar
push 23
pchar
push 24
pchar
push 25
pchar
push 26
pchar
push 27
pchar
push 28
pchar
push 29
pchar
push 30
pchar
push 31
pchar
push 32
pchar
push 33
pchar
push 34
pchar
push 35
pchar
push 36
pchar
push 37
pchar
push 38
pchar
push 39
pchar
push 40
pchar
push 41
pchar
push 42
pchar
push 43
pchar
push 44
pchar
push 45
pchar
push 46
pchar
push 47
pchar
push 48
pchar
push 49
pchar
push 50
pchar
push 51
pchar
push 52
pchar
push 53
pchar
push 54
pchar
push 55
pchar
push 56
pchar
push 57
pchar
push 58
pchar
push 59
pchar
push 60
pchar
push 61
pchar
push 62
pchar
push 63
pchar
push 64
pchar
push 65
pchar
push 66
pchar
push 67
pchar
push 68
pchar
push 69
pchar
push 70
pchar
push 71
pchar
push 72
pchar
push 73
pchar
push 74
pchar
push 75
pchar
push 76
pchar
push 77
pchar
push 78
pchar
push 79
pchar
push 80
pchar
push 81
pchar
push 82
pchar
push 83
pchar
push 84
pchar
push 85
pchar
push 86
pchar
push 87
pchar
push 88
pchar
push 89
pchar
push 90
pchar
push 91
pchar
push 92
pchar
push 93
pchar
push 94
pchar
push 95
pchar
push 96
pchar
push 97
pchar
push 98
pchar
push 99
pchar
push 100
pchar
push 101
pchar
push 102
pchar
push 103
pchar
push 104
pchar
push 105
pchar
push 106
pchar
push 107
pchar
push 108
pchar
push 109
pchar
push 110
pchar
push 111
pchar
push 112
pchar
push 113
pchar
push 114
pchar
push 115
pchar
push 116
pchar
push 117
pchar
push 118
pchar
push 119
pchar
push 120
pchar
push 121
pchar
push 122
pchar
push 123
pchar
push 124
pchar
push 125
pchar
push 126
pchar
push 127
pchar
