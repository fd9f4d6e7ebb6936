# What the network's authority records are made of (the EIPS manual for authority records).
# Agency codes of the network. Another agency's records are not held to its manual.
agencies: 'ELS(-\w+)?|[A-Z]\d{4}'
# 040 $b, and the 008/08 that goes with it.
languages: {baqspa: a, spa: s, baq: v}
# 008 codes that every record has, by position.
fixed: {7: "n", 10: d, 11: z, 28: "|", 31: a, 38: " ", 39: c}
# Those that depend on the heading. Where several are allowed, a new record gets the first.
by_type:
  person: {6: "n", 9: a, 12: "n", 13: "n", 14: a, 15: a, 16: b, 17: "n", 32: ab}
  name: {6: "n", 9: a, 12: "n", 13: "n", 14: a, 15: a, 16: b, 17: "n", 32: "n"}
  title: {6: "n d", 9: a, 12: "n", 13: "n", 14: a, 15: a, 16: b, 17: "n", 32: "n"}
  series: {6: "n d", 9: a, 12: ab, 13: ba, 14: a, 15: a, 16: a, 17: "n", 32: "n"}
  subject: {6: "d ", 9: a, 12: "n", 13: "n", 14: b, 15: a, 16: b, 17: "n", 32: "n"}
  place: {6: " d", 9: a, 12: "n", 13: "n", 14: b, 15: a, 16: b, 17: "n", 32: "n"}
  genre: {6: " dn", 9: a, 12: "n", 13: "n", 14: b, 15: a, 16: b, 17: "n", 32: "n"}
  subdivision: {6: "n", 9: d, 12: "n", 13: "n", 14: b, 15: b, 16: b, 17: abcde, 32: "n"}
# A series' treatment; a new record gets the first code.
treatment: {"644": fpn, "645": tn, "646": scm}
# Where on the item a heading was found, for 670 $b.
locators:
  title_page: {spa: port., baq: at.}
  verso: {spa: v. port., baq: at. ifrentzua}
  front: {spa: cub., baq: az.}
  back: {spa: contracub., baq: az. atzeko aldea}
  spine: {spa: lomo, baq: bizkarra}
  label: {spa: etiqueta, baq: etiketa}
  screen: {spa: créditos, baq: tituluak}
  booklet: {spa: interior, baq: barrualdea}
  colophon: {spa: colofón, baq: azken oharra}
phrases:
  band: {spa: Grupo musical, baq: Musika taldea}
  artists: {spa: Grupo artístico, baq: Talde artistikoa}
  # The source of a heading that was typed in, with no item in hand.
  cataloguer: {spa: Información del catalogador, baq: Katalogatzailearen informazioa}
  polyglot: {spa: Políglota, baq: Eleaniztuna}
# $l in each language of cataloguing.
language_names: [[Español, Gaztelania], [Euskera, Euskara], [Inglés, Ingelesa], [Francés, Frantsesa], [Alemán, Alemana], [Italiano, Italiera], [Catalán, Katalana],
  [Gallego, Galiziera], [Portugués, Portugesa], [Latín, Latina], [Griego, Greziera], [Ruso, Errusiera], [Árabe, Arabiera], [Políglota, Eleaniztuna]]
# Signs that AbsysNet cannot search, and letters that do not decompose: what the 1XX has in their place.
unsearchable: {ø: o, Ø: O, å: a, Å: A, "·": ".", "@": "", ł: l, Ł: L, đ: d, Đ: D, ı: i}
