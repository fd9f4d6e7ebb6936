# The MARC 21 format alone. Every other profile extends this one.
values:
  # Whether subfields end in ISBD punctuation (leader/18 i) or the system supplies it (leader/18 c).
  punctuation: omitted
  # A MARC language code, or `network` to choose Basque or Spanish by the item's languages.
  cataloguing_language: spa
  # 040 $c. Empty: the library's own code.
  transcribing_agency: ""
  # 008/39.
  cataloguing_source: d
  # 245 $h on materials other than books.
  material_designation: false
  # ISBD area 0, in 336 and 337.
  area_zero: false
  # More than three names in one function are cut to the first.
  rule_of_three: true
  unknown_place: "[S.l.]"
  unknown_publisher: "[s.n.]"
  # The Basque network's own fields: 594, 597, 084, 9XX twins and subjects in both languages.
  network_fields: false
  # 008/22 for each PEGI rating.
  pegi_audience: {"3": a, "7": b, "12": c, "16": d, "18": e, all: g}
  # Add an 883 for each field that a machine made.
  record_provenance: false
