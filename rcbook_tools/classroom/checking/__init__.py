"""Try an exercise on many papers, and say what a teacher should mend before a class meets it."""
