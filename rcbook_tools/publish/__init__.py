"""Turn the book's sources into a site. Nothing here is needed to use the library."""
