"""The ``rcbook`` command, and all that no cell calls: the classroom, and publishing."""
