# The Spanish cataloguing rules (Reglas de catalogación, Katalogazio arauak).
extends: marc21
values:
  material_designation: true
