pchar
