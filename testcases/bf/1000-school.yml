# Older editions of the assignment have the second name, with its own text.
- file: bf/1000-school.bf
  runs:
    "": "School\n"
- file: bf/1000-holberton.bf
  runs:
    "": "Holberton\n"
