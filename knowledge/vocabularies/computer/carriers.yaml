# Carriers for 300 $a, recognised by the clue `carrier-<key>`.
#   one, many: the term after "1" and after a greater number; Basque has one form.
#   code: 007/01. size: the standard one, in centimetres.
#   label: the wording for a title taken from its label (see `sources` in terms.yaml).
#   listed: false for a carrier that is not in the network's list.
blu-ray:
  one: {spa: disco (Blu-ray), baq: disko (Blu-ray), cat: disc (Blu-ray)}
  many: {spa: discos (Blu-ray), cat: discos (Blu-ray)}
  code: o
  size: 12
cd-da:
  one: {spa: disco (CD-DA), baq: disko (CD-DA), cat: disc (CD-DA)}
  many: {spa: discos (CD-DA), cat: discos (CD-DA)}
  code: o
  size: 12
dvd-video:
  one: {spa: disco (DVD-vídeo), baq: disko (DVD-bideoa), cat: disc (DVD-vídeo)}
  many: {spa: discos (DVD-vídeo), cat: discos (DVD-vídeo)}
  code: o
  size: 12
wii:
  one: {spa: disco (Wii), baq: disko (Wii), cat: disc (Wii)}
  many: {spa: discos (Wii), cat: discos (Wii)}
  code: o
  size: 12
cd-rom:
  one: {spa: disco compacto (CD-ROM), baq: disko konpaktu (CD-ROM), cat: disc compacte (CD-ROM)}
  many: {spa: discos compactos (CD-ROM), cat: discos compactes (CD-ROM)}
  code: o
  size: 12
dvd-rom:
  one: {spa: disco compacto (DVD-ROM), baq: disko konpaktu (DVD-ROM), cat: disc compacte (DVD-ROM)}
  many: {spa: discos compactos (DVD-ROM), cat: discos compactes (DVD-ROM)}
  code: o
  size: 12
umd:
  one: {spa: disco compacto (UMD), baq: disko konpaktu (UMD), cat: disc compacte (UMD)}
  many: {spa: discos compactos (UMD), cat: discos compactes (UMD)}
  code: o
  size: 6
hard-disk:
  one: {spa: disco duro externo, baq: kanpoko disko gogor, cat: disc dur extern}
  many: {spa: discos duros externos, cat: discos durs externs}
  code: j
floppy:
  one: {spa: disco flexible, baq: disko malgu, cat: disc flexible}
  many: {spa: discos flexibles, cat: discos flexibles}
  code: j
diskette:
  one: {spa: disquete, baq: diskete, cat: disquet}
  many: {spa: disquetes, cat: disquets}
  code: j
file:
  one: {spa: fichero, baq: fitxategi, cat: fitxer}
  many: {spa: ficheros, cat: fitxers}
  code: z
  label: other-label
usb:
  one: {spa: memoria USB, baq: USB memoria, cat: memòria USB}
  many: {spa: memorias USB, cat: memòries USB}
  code: z
  label: other-label
card:
  one: {spa: tarjeta de memoria, baq: memoria txartel, cat: targeta de memòria}
  many: {spa: tarjetas de memoria, cat: targetes de memòria}
  code: z
  label: card-label
cartridge:
  one: {spa: cartucho, baq: kartutxo, cat: cartutx}
  many: {spa: cartuchos, cat: cartutxos}
  code: z
  label: other-label
  listed: false
