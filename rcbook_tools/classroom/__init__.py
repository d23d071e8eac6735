"""Personal assignments and their grading. The interface is the command line: see ``commands``."""
