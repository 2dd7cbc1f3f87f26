push abc
