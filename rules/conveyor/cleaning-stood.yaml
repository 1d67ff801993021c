topic: conveyor
since: 3

answer:
  sections:
    cleaning: belt.cleaning
