"""The Python side of a live page. It runs in Pyodide, in the reader's browser."""
