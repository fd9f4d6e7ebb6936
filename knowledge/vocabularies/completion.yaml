# The list that the editor offers in a subfield: a tag (XXX for any) and a code.
languages: [040b, 041a, 041b, 041d, 041e, 041f, 041g, 041h, 041j, 041k]
countries: [044a]
relators: [XXX4]
genres: [655a]
music-classes: [084a]
places: [260a, 260e, 264a]
publishers: [260b, 264b]
