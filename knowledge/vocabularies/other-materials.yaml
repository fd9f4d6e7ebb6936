# The materials that rest on the Spanish rules alone.
# forms: each material's specific designations for 300 $a, recognised by the clue `<material>-<key>` of
# clues/other.yaml. The first is the usual one. `code` is what the material's composer puts in 007 or 008.
forms:
  # code: 007/01 and /04, then /07. `full` replaces the term where 245 has no general designation (rc 10.5.3B).
  video:
    dvd:
      one: {spa: disco (DVD), baq: disko (DVD), cat: disc (DVD)}
      many: {spa: discos (DVD), cat: discos (DVD)}
      full: {spa: "video{}", baq: "bideo-{}", cat: "video{}"}
      code: dvz
      size: 12 cm
    blu-ray:
      one: {spa: disco (Blu-ray), baq: disko (Blu-ray), cat: disc (Blu-ray)}
      many: {spa: discos (Blu-ray), cat: discos (Blu-ray)}
      full: {spa: "video{}", baq: "bideo-{}", cat: "video{}"}
      code: dsz
      size: 12 cm
    vhs:
      one: {spa: casete (VHS), baq: kasete (VHS), cat: casset (VHS)}
      many: {spa: casetes (VHS), cat: cassets (VHS)}
      full: {spa: "video{}", baq: "bideo{}", cat: "video{}"}
      code: fbo
    beta:
      one: {spa: casete (Beta), baq: kasete (Beta), cat: casset (Beta)}
      many: {spa: casetes (Beta), cat: cassets (Beta)}
      full: {spa: "video{}", baq: "bideo{}", cat: "video{}"}
      code: fao
    u-matic:
      one: {spa: casete (U-Matic), baq: kasete (U-Matic), cat: casset (U-Matic)}
      many: {spa: casetes (U-Matic), cat: cassets (U-Matic)}
      full: {spa: "video{}", baq: "bideo{}", cat: "video{}"}
      code: fcr
      size: 19 mm
  # code: 008/20.
  score:
    full: {one: {spa: part., baq: part., cat: partitura}, many: {cat: partitures}, code: a}
    study: {one: {spa: part. de estudio, baq: ikasteko part., cat: partitura d'estudi}, many: {cat: partitures d'estudi}, code: b}
    vocal: {one: {spa: part. vocal, baq: ahots-part., cat: partitura vocal}, many: {spa: part. vocales, cat: partitures vocals}, code: k}
    chorus: {one: {spa: part. de coro, baq: koru-part., cat: partitura de cor}, many: {cat: partitures de cor}, code: h}
    condensed: {one: {spa: part. abreviada, baq: part. lab., cat: partitura abreujada}, many: {spa: part. abreviadas, cat: partitures abreujades}, code: i}
    reduction: {one: {spa: reducción para piano, baq: pianorako murrizketa, cat: reducció per a piano}, many: {spa: reducciones para piano, cat: reduccions per a piano}, code: c}
    parts: {one: {spa: parte, baq: parte, cat: part}, many: {spa: partes, cat: parts}, code: z}
  # code: 007/01, then 008/25.
  map:
    map: {one: {spa: mapa, baq: mapa, cat: mapa}, many: {spa: mapas, cat: mapes}, code: ja}
    plan: {one: {spa: plano, baq: plano, cat: plànol}, many: {spa: planos, cat: plànols}, code: ja}
    atlas: {one: {spa: atlas, baq: atlas, cat: atles}, many: {}, code: de}
    chart: {one: {spa: carta náutica, baq: itsas mapa, cat: carta nàutica}, many: {spa: cartas náuticas, cat: cartes nàutiques}, code: ja}
    wall: {one: {spa: mapa mural, baq: hormako mapa, cat: mapa mural}, many: {spa: mapas murales, cat: mapes murals}, code: ja}
    relief: {one: {spa: mapa en relieve, baq: erliebe-mapa, cat: mapa en relleu}, many: {spa: mapas en relieve, cat: mapes en relleu}, code: qa}
    orthophoto: {one: {spa: ortofotomapa, baq: ortofotomapa, cat: ortofotomapa}, many: {spa: ortofotomapas, cat: ortofotomapes}, code: ra}
    globe: {one: {spa: globo, baq: lur-globo, cat: globus}, many: {spa: globos}, code: cd}
  # code: 007/01, then 008/33. Whatever is printed photomechanically is a plate (rc 5.5.3B).
  graphic:
    plate: {one: {spa: lám., baq: oir., cat: làm.}, many: {}, code: fi}
    poster: {one: {spa: lám. (cartel), baq: oir. (kartela), cat: làm. (cartell)}, many: {spa: lám. (carteles), baq: oir. (kartelak), cat: làm. (cartells)}, code: ki}
    postcard: {one: {spa: lám. (tarjeta postal), baq: oir. (posta-txartela), cat: làm. (postal)}, many: {spa: lám. (tarjetas postales), baq: oir. (posta-txartelak), cat: làm. (postals)}, code: pi}
    photograph: {one: {spa: fot., baq: argk., cat: fot.}, many: {}, code: vi}
    negative: {one: {spa: negativo fotográfico, baq: argazki-negatibo, cat: negatiu fotogràfic}, many: {spa: negativos fotográficos, cat: negatius fotogràfics}, code: gi}
    print: {one: {spa: estampa, baq: est., cat: estampa}, many: {spa: estampas, cat: estampes}, code: ja}
    drawing: {one: {spa: dibujo, baq: mar., cat: dibuix}, many: {spa: dibujos, cat: dibuixos}, code: da}
    painting: {one: {spa: pintura, baq: pintura, cat: pintura}, many: {spa: pinturas, cat: pintures}, code: ea}
    collage: {one: {spa: collage, baq: collage, cat: collage}, many: {spa: collages, cat: collages}, code: ca}
  # code: 007/01, then 008/23.
  microform:
    fiche: {one: {spa: microficha, baq: mikrofitxa, cat: microfitxa}, many: {spa: microfichas, cat: microfitxes}, code: eb}
    reel: {one: {spa: bobina de microfilm, baq: mikrofilm-txirrika, cat: bobina de microfilm}, many: {spa: bobinas de microfilm, cat: bobines de microfilm}, code: da}
    cartridge: {one: {spa: cartucho de microfilm, baq: mikrofilm-kartutxo, cat: cartutx de microfilm}, many: {spa: cartuchos de microfilm, cat: cartutxos de microfilm}, code: ba}
    opaque: {one: {spa: microopaco, baq: mikroopaku, cat: microopac}, many: {spa: microopacos, cat: microopacs}, code: gc}
    aperture: {one: {spa: tarjeta de ventana, baq: leiho-fitxa, cat: fitxa de finestra}, many: {spa: tarjetas de ventana, cat: fitxes de finestra}, code: aa}

# Words that Fitxa writes; {} takes a value. Those from `technique-` and `kind-` on are recognised by the clue of their name.
words:
  sound: {spa: son., baq: soinuduna, cat: son.}
  silent: {spa: mudo, baq: mutua, cat: mut}
  colour: {spa: col., baq: kol., cat: col.}
  monochrome: {spa: bl. y n., baq: z.-b., cat: b/n}
  mixed: {spa: col. y n., baq: kol. eta z.-b., cat: col. i b/n}
  subtitles: {spa: "Subtítulos en {}", baq: "Azpitituluak {}", cat: "Subtítols en {}"}
  scale: {spa: "Escala {}", baq: "Eskala {}", cat: "Escala {}"}
  no-scale: {spa: Escala indeterminada, baq: Eskala zehaztugabea, cat: Escala indeterminada}
  not-to-scale: {spa: Sin escala, baq: Eskalarik gabe, cat: Sense escala}
  projection: {spa: "proyec. {}", baq: "{} proiekt.", cat: "proj. {}"}
  on-sheets: {spa: "en {} h.", baq: "{} orritan", cat: "en {} f."}
  folded: {spa: "pleg. en {}", baq: "tol. {}", cat: "pleg. en {}"}
  diameter: {spa: "{} de diám.", baq: "{}-ko diam.", cat: "{} de diàm."}
  parchment: {spa: perg., baq: perg., cat: perg.}
  frames: {spa: "{} fotogramas", baq: "{} fotograma", cat: "{} fotogrames"}
  negative: {spa: negativo, baq: negatiboa, cat: negatiu}
  volume: {spa: "vol. {}", baq: "{}. libk.", cat: "vol. {}"}
  issue: {spa: "n. {}", baq: "{}. zk.", cat: "núm. {}"}
  pages: {spa: "p. {}", baq: "{} or.", cat: "p. {}"}
  based-on: {spa: "Descripción basada en: {}", baq: "Deskribapenaren oinarria: {}", cat: "Descripció basada en: {}"}
  technique-etching: {spa: aguafuerte, baq: akuafortea, cat: aiguafort}
  technique-aquatint: {spa: aguatinta, baq: akuatinta, cat: aiguatinta}
  technique-burin: {spa: buril, baq: gubila, cat: burí}
  technique-lithograph: {spa: litografía, baq: litografia, cat: litografia}
  technique-woodcut: {spa: xilografía, baq: xilografia, cat: xilografia}
  technique-screen: {spa: serigrafía, baq: serigrafia, cat: serigrafia}
  technique-silver: {spa: gelatina de plata, baq: zilar-gelatina, cat: gelatina de plata}
  technique-albumen: {spa: albúmina, baq: albumina, cat: albúmina}
  technique-watercolour: {spa: acuarela, baq: akuarela, cat: aquarel·la}
  technique-oil: {spa: óleo, baq: olioa, cat: oli}
  technique-pencil: {spa: lápiz, baq: arkatza, cat: llapis}
  technique-charcoal: {spa: carboncillo, baq: ikatz-ziria, cat: carbonet}
  technique-ink: {spa: tinta, baq: tinta, cat: tinta}
  kind-autograph: {spa: Autógrafo, baq: Autografoa, cat: Autògraf}
  kind-typescript: {spa: Mecanografiado, baq: Mekanografiatua, cat: Mecanografiat}
  kind-copy: {spa: Copia, baq: Kopia, cat: Còpia}

# 310 by the code of 008/18, recognised by the clue `frequency-<code>`.
frequencies:
  d: {spa: Diaria, baq: Egunkaria, cat: Diària}
  w: {spa: Semanal, baq: Astekaria, cat: Setmanal}
  e: {spa: Quincenal, baq: Hamabostekaria, cat: Quinzenal}
  m: {spa: Mensual, baq: Hilabetekaria, cat: Mensual}
  b: {spa: Bimestral, baq: Bihilabetekaria, cat: Bimestral}
  q: {spa: Trimestral, baq: Hiruhilekaria, cat: Trimestral}
  t: {spa: Cuatrimestral, baq: Lauhilekaria, cat: Quadrimestral}
  f: {spa: Semestral, baq: Seihilekaria, cat: Semestral}
  a: {spa: Anual, baq: Urtekaria, cat: Anual}
  g: {spa: Bienal, baq: Biurtekaria, cat: Biennal}
  " ": {spa: Irregular, baq: Irregularra, cat: Irregular}

# Months in a serial's numbering: each abbreviation, and the name that it replaces, without accents.
months:
  en.: enero
  feb.: febrero
  mar.: marzo|martxoa
  abr.: abril
  jun.: junio
  jul.: julio
  ag.: agosto
  sept.: sep?tiembre
  oct.: octubre
  nov.: noviembre|novembre
  dic.: diciembre
  urt.: urtarrila
  ots.: otsaila
  api.: apirila
  mai.: maiatza
  eka.: ekaina
  uzt.: uztaila
  abu.: abuztua
  ira.: iraila
  urr.: urria
  aza.: azaroa
  abe.: abendua

# 008/22-23 of a map, by the clue `projection-<code>`.
projections: [bh, bd, cc, ab, ac, bb]
# 008/18-19 of a score, by the clue `composition-<code>`.
compositions: [sg, sn, sy, co, ms, op, mr, wz, su, fg, pr, vr, ct, mo, hy, st, ca]
