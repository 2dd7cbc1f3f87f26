push --1
