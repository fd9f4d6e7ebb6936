"""What Fitxa knows of languages: which one a text is in, its articles, numerals, capitals and names."""
