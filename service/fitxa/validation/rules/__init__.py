"""The rules, one module a subject. The engine imports every module here."""
