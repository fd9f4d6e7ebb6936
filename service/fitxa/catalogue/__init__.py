"""The library's own records and authorities, and other libraries' by SRU."""

from fitxa.catalogue.library import Catalogue, Duplicate, Hit

__all__ = ["Catalogue", "Duplicate", "Hit"]
