# What is asked of each subfield that a model writes. X in a tag stands for any digit; the first match holds.
#   identifier:  the whole number is on the item, or it is removed.
#   name:        its words stand together on the item, or it is removed.
#   date:        its numbers are on the item, or it is removed.
#   transcribed: its words are on the item, or it is removed. Lower-case words in brackets are the cataloguer's.
#   statement:   the same for its names and numbers; other words that are not on the item get it marked.
#   supplied:    may be composed, but is marked for review where its words or numbers are not on the item.
#   term:        marked for review unless a vocabulary or the catalogue has it.
# Any other subfield is a note: free wording, but removed if it has a name or a year that is not on the item.
subfields:
  "017": {identifier: az}
  "02X": {identifier: ayz, transcribed: b}
  "08X": {term: a}
  "240": &title {supplied: amnoprs, date: f, term: kl}
  "243": *title
  "245": {transcribed: abnp, statement: c}
  "246": {supplied: abnp}
  "250": {supplied: a, statement: b}
  "260": {transcribed: ae, statement: bf, date: cg}
  "264": {transcribed: a, statement: b, date: c}
  "300": {supplied: ace}
  "490": {transcribed: a, supplied: v, identifier: x}
  "505": {transcribed: at, statement: r, supplied: g}
  "600": {name: aq, date: d, supplied: t, term: vxyz}
  "610": {name: ab, supplied: t, term: vxyz}
  "6XX": {term: abvxyz}
  "740": *title
  "856": {identifier: u}
  # Notes, which the masks below would otherwise catch.
  "5XX": {}
  "X30": *title
  "X00": {name: aq, date: d, supplied: ct}
  "X10": &body {name: abc, date: d, supplied: nt}
  "X11": *body

# Code writes these. A model's version is ignored.
computed: [LDR, 00X, "040", "336", "337", "883", 9XX]
# What the first record has in these was read from the item, so a model can add to it and not take it away.
identifiers: ["017", "020", "022", "024", "028"]
# A record cannot do without these fields, and keeps the first record's subfields where a reply leaves them out.
required: {"245": ah, "260": abc, "300": ac}
# Fields that are made from another's $a, and go when it changes. A bilingual twin goes on any change.
derived: {"245": "246", "490": "830"}
# Basque case endings, which a name may carry on the item: "Jon Iturbidek itzulia".
endings: [k, ek, ak, a, n, an, en, ren, aren, ri, i, ari, rekin, ekin, ko, go, eko, ra, tik, rena, ena]
# Words that the rules themselves put into a transcription.
conventional: [et, al, cop, imp, distribuidor, banatzailea, distribuidora, sic, eta, and, vol, lib, num]
