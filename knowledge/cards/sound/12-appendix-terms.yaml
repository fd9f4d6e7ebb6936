manual: sound
chapter: Appendices 4 to 6, instruments, keys and glossary
materials: [sound]
cards:
- id: instruments-wind
  section: "4. ERANSKINA Musika-instrumentuak hizkuntzen arabera"
  subheading: "Haize-instrumentuak"
  link: 62ddb6e4-50d2c56a-1022
  tags: ["240", "245"]
  es: >-
    Instrumentos de viento en otras lenguas. Flauta: flute, Flöte; flauta dulce: recorder, Blockflöte; flautín:
    piccolo, ottavino; oboe: hautbois; fagot: bassoon, basson; corno inglés: cor anglais; trompa: horn, cor, corno;
    trompeta: tromba; trombón: Posaune.
  eu: >-
    Haize-tresnak beste hizkuntzetan. Flauta: flute, Flöte; moko-txirula: recorder, Blockflöte; pikoloa: piccolo,
    ottavino; oboea: hautbois; fagota: bassoon, basson; adar ingelesa: cor anglais; tronpa: horn, cor, corno;
    tronpeta: tromba; tronboia: Posaune.
  en: >-
    Wind instruments in other languages. Flute: flauta, Flöte; recorder: flauta dulce, Blockflöte; piccolo: flautín,
    ottavino; oboe: hautbois; bassoon: fagot, basson; English horn: corno inglés; horn: trompa, cor, corno; trumpet:
    tromba; trombone: Posaune.
  terms: >-
    traducir instrumento, alemán, francés, italiano, Klarinette, itzuli, alemanez, translate, instruments de vent,
    traducció, alemany, com es diu, equivalència
  asked: >-
    El disco dice «recorder» o «bassoon»: ¿qué instrumento es? Diskoak «recorder» edo «bassoon» dio: zer tresna da?
    El disc diu «recorder» o «bassoon»: quin instrument és?
- id: instruments-other
  section: "4. ERANSKINA Musika-instrumentuak hizkuntzen arabera"
  subheading: "Hari-instrumentuak"
  link: 67f01668-125a3b01-1422
  tags: ["240", "245"]
  es: >-
    Cuerda, teclado y percusión en otras lenguas. Violín: Geige; viola: alto, Bratsche; contrabajo: double bass;
    guitarra: chitarra; arpa: Harfe; laúd: lute, Laute; clave (no clavecín ni clavicémbalo): harpsichord, Cembalo;
    piano: Klavier; órgano: Orgel; bajo continuo: Generalbass; tambor: Trommel.
  eu: >-
    Haria, teklatua eta perkusioa beste hizkuntzetan. Biolina: Geige; biola: alto, Bratsche; kontrabaxua: double
    bass; gitarra: chitarra; harpa: Harfe; lautea: lute, Laute; klabezina (gaztelaniaz «clave»): harpsichord,
    Cembalo; pianoa: Klavier; organoa: Orgel; baxu jarraitua: Generalbass; danborra: Trommel.
  en: >-
    Strings, keyboard and percussion in other languages. Violin: Geige; viola: alto, Bratsche; double bass:
    contrabajo; guitar: chitarra; harp: Harfe; lute: laúd, Laute; harpsichord: clave (the Spanish term used),
    Cembalo; piano: Klavier; organ: Orgel; continuo: Generalbass; drum: Trommel.
  terms: >-
    traducir instrumento, alemán, francés, italiano, qué significa, itzuli, translate, instruments de corda,
    traducció, alemany, clavicèmbal, equivalència
  asked: >-
    El disco dice «harpsichord» o «Bratsche»: ¿cómo lo traduzco? Diskoak «harpsichord» dio: nola itzuli? El disc diu
    «harpsichord»: com ho tradueixo?
- id: instruments-more
  section: "4. ERANSKINA Musika-instrumentuak hizkuntzen arabera"
  link: 92dbf525-3d59e63b-1101
  tags: ["240", "245"]
  es: >-
    Más instrumentos en otras lenguas. Clarinete: clarinette, Klarinette; saxofón: sassofono; corneta: cornet,
    Kornett; violonchelo: violoncelle, Cello; viola da gamba: viole de gambe, Gambe; instrumentos de metal: brass,
    cuivres, ottone; de cuerda: Saiteninstrument.
  eu: >-
    Instrumentu gehiago beste hizkuntzetan. Klarinetea (clarinete): clarinette, Klarinette; saxofoia (saxofón):
    sassofono; korneta (corneta): cornet, Kornett; biolontxeloa (violonchelo): violoncelle, Cello; viola da gamba:
    viole de gambe, Gambe; metalezko instrumentuak: brass, cuivres, ottone; harizkoak: Saiteninstrument.
  en: >-
    More instruments in other languages. Clarinete: clarinette, Klarinette; saxofón: sassofono; corneta: cornet,
    Kornett; violonchelo: violoncelle, Cello; viola da gamba: viole de gambe, Gambe; brass instruments (metal):
    cuivres, ottone; strings (cuerda): Saiteninstrument.
  terms: >-
    cómo se dice en castellano, traducir, alemán, francés, itzuli, translate, nom dels instruments, clarinet,
    violoncel, alemany, traduir
  asked: >-
    El disco dice «brass» o «Cello»: ¿cómo lo traduzco? Diskoak «brass» dio: nola itzuli? El disc diu «brass»: com
    ho tradueixo?
- id: keys
  section: "5. ERANSKINA Tonalitate-taula"
  link: 211aca13-a243004b-1072
  tags: ["240", "245"]
  es: >-
    Tonalidades en otras lenguas. Do, re, mi, fa, sol, la, si son C, D, E, F, G, A, B en inglés; en francés do es
    ut. En alemán, dur es mayor y moll menor; -is sostenido, -es bemol; H es si y B, si bemol. Sharp/dièse,
    sostenido; flat/bémol, bemol.
  eu: >-
    Tonalitateak beste hizkuntzetan. Do, re, mi, fa, sol, la, si ingelesez C, D, E, F, G, A, B dira; frantsesez do
    ut da. Alemanez, dur maiorra da eta moll minorra; -is diesea, -es bemola; H si da, eta B si bemol. Sharp/dièse,
    diesea; flat/bémol, bemola.
  en: >-
    Keys in other languages. C, D, E, F, G, A, B are do, re, mi, fa, sol, la, si in Spanish; French has ut for C. In
    German, dur is major and moll minor; -is sharp, -es flat; H is B and B is B flat. Sharp: sostenido, dièse; flat:
    bemol.
  terms: >-
    traducir tonalidad, Es-dur, h-moll, B-dur, E flat major, cifrado, equivalencia, tonua, tonalitats, alemany,
    sostingut, bemoll, to major
  asked: >-
    El disco dice «Es-Dur» o «C minor»: ¿qué tono es? Diskoak «Es-Dur» edo «C minor» dio: zer tonu da? El disc diu
    «Es-Dur» o «C minor»: quin to és?
- id: glossary-number-cover-reissue
  section: "6. ERANSKINA Glosarioa"
  link: 7f2bb532-9c501f18-1568
  tags: ["028", "250"]
  es: >-
    Glosario: número de publicación, funda, reedición, versión, contenedor. El número lo asigna el editor. La funda
    es la cubierta separable. Reedición: copias de la misma matriz, formato y editor. «Versión» no prueba que haya
    nueva edición. Contenedor: envase separable (caja, estuche), no el casete. Variaciones: piezas sobre un tema.
  eu: >-
    Glosarioa: argitalpen-zenbakia, azala, berrargitalpena, bertsioa, bilgarria. Zenbakia argitaratzaileak ematen
    du. Azala estalki banagarria da. Berrargitalpena: matrize, formatu eta argitaletxe bereko aleak. «Bertsioa»-k ez
    du edizio berria frogatzen. Bilgarria: ontzi banagarria (kaxa), ez kasetea. Bariazioak: gai baten gaineko
    piezak.
  en: >-
    Glossary: issue number, sleeve, reissue, version, container. The publisher assigns the number. The sleeve is the
    removable cover. Reissue: copies from the same master, format and publisher. "Version" does not prove a new
    edition. Container: separable housing (box, case), not a cassette. Variations: pieces on one theme.
  terms: >-
    definición, qué es, carátula, disco, zer da, definizioa, meaning, glossari, què és, contenidor, reedició, versió
  asked: >-
    ¿Qué se entiende por funda o por reedición de un disco? Zer da disko baten zorroa edo berrargitalpena? Què
    s'entén per funda o reedició d'un disc?
- id: glossary-discs
  section: "6. ERANSKINA Glosarioa"
  link: 370f3e75-3e53d55b-1628
  tags: ["300", "597"]
  es: >-
    Glosario: discos, Dolby, edición. CD-DA: disco óptico digital leído por láser. Minidisc: digital grabable de 64
    mm en cartucho. Disco fonográfico: placa con surcos. CD-I: compacto interactivo. Dolby: reducción de ruido, con
    sistemas incompatibles entre sí. Edición: ejemplares del mismo original y editor.
  eu: >-
    Glosarioa: diskoak, Dolby, edizioa. CD-DA: laserrez irakurritako disko digitala. Minidisc: 64 mm-ko disko
    grabagarria, kartutxoan. Disko fonografikoa: ildodun plaka. CD-I: trinko interaktiboa. Dolby: zarata murriztea,
    elkarren artean bateraezinak diren sistemekin. Edizioa: jatorrizko eta argitaratzaile bereko aleak.
  en: >-
    Glossary: discs, Dolby, edition. CD-DA: digital optical disc read by laser. Minidisc: 64 mm recordable digital
    disc in a cartridge. Phonograph record: grooved plate. CD-I: interactive compact disc. Dolby: noise reduction,
    in mutually incompatible systems. Edition: copies from one original and publisher.
  terms: >-
    definición, qué significa, vinilo, pizarra, zer da, meaning, glossari, què vol dir, disc compacte, reducció de
    soroll, vinil
  asked: >-
    ¿Qué significa CD-DA o qué es un minidisc? Zer esan nahi du CD-DA laburdurak? Què vol dir CD-DA o què és un
    minidisc?
- id: glossary-producer-phonogram
  section: "6. ERANSKINA Glosarioa"
  link: ee0fbde3-d3e62cec-1629
  tags: ["260"]
  es: >-
    Glosario: productor, etiqueta, fecha del fonograma. El productor responde de lo técnico y a veces de lo
    artístico; la productora, del montaje o la fabricación. Etiqueta: la pegada al disco, no la carátula. La fecha
    «p» protege el máster y suele ser la primera de la grabación.
  eu: >-
    Glosarioa: ekoizlea, etiketa, fonogramaren data. Ekoizleak alde teknikoa eta batzuetan artistikoa zaintzen ditu;
    ekoiztetxeak, muntaketa edo fabrikazioa. Etiketa: diskoari itsatsia, ez karatula. «p» datak masterra babesten
    du, eta grabazioaren lehena izan ohi da.
  en: >-
    Glossary: producer, label, phonogram date. The producer handles technical and sometimes artistic matters; the
    production company, recording or manufacture. Label: fixed to the disc, not the cover. The "p" date protects the
    master and is usually the recording's first date.
  terms: >-
    qué significa la p, ℗, marbete, galleta, soporte físico, fantasía, zer da, glossari, què vol dir la p, data del
    fonograma, suport físic, fantasia
  asked: >-
    ¿Qué significa la p en un círculo de los discos? Zer esan nahi du diskoetako p biribilduak? Què vol dir la p
    encerclada dels discos?
- id: glossary-groove-medium
  section: "6. ERANSKINA Glosarioa"
  link: 4dc238ec-26040543-320
  tags: ["007", "240"]
  es: >-
    Glosario: surco y medio de interpretación. Surco: ranura donde se registra el sonido de un disco; el microsurco
    tiene de 60 a 80 por centímetro. Medio de interpretación: instrumentos y voces para los que está escrita una
    obra.
  eu: >-
    Glosarioa: ildaska eta interpretatzeko bitartekoa. Ildaska: diskoaren soinua jasotzen duen ildoa; finetan 60-80
    daude zentimetroko. Bitartekoa: lan bat zein tresna eta ahotsentzat idatzi den.
  en: >-
    Glossary: groove and medium of performance. Groove: the channel holding a record's sound; microgroove has 60 to
    80 per centimetre. Medium of performance: the instruments and voices a work is written for.
  terms: >-
    definición, qué es, plantilla instrumental, vinilo, zer da, meaning, glossari, solc, mitjà d'interpretació, què
    és, vinil
  asked: >-
    ¿Qué quiere decir microsurco o medio de interpretación? Zer esan nahi du mikroildoak? Què vol dir microsolc o
    mitjà d'interpretació?
- id: glossary-isrc-cassette
  section: "6. ERANSKINA Glosarioa"
  link: b04586db-efa19454-1399
  tags: ["024", "300"]
  es: >-
    Glosario: ISRC, cadencia, casete. ISRC: identificador único y permanente de cada grabación, para gestionar
    derechos. Cadencia: pasaje virtuoso del solista. Casete: caja cerrada con cinta y dos bobinas.
  eu: >-
    Glosarioa: ISRC, kadentzia, kasetea. ISRC: grabazio bakoitzaren identifikatzaile bakar eta iraunkorra,
    eskubideak kudeatzeko. Kadentzia: bakarlariaren pasarte birtuosoa. Kasetea: zinta eta bi txirrika dituen kutxa.
  en: >-
    Glossary: ISRC, cadenza, cassette. ISRC: each recording's unique, permanent identifier, used to manage rights.
    Cadenza: a soloist's virtuoso passage. Cassette: closed case with tape and two reels.
  terms: >-
    definición, qué es, cassette, zer da, meaning, glossari, què és, casset, cadència, codi internacional
  asked: >-
    ¿Qué es el ISRC y para qué sirve? Zer da ISRC eta zertarako da? Què és l'ISRC i per a què serveix?
- id: glossary-digital-cassettes
  section: "6. ERANSKINA Glosarioa"
  link: 05867785-2516dec0-698
  tags: ["300"]
  es: >-
    Glosario: DAT, DCC, cuadrafonía. DAT: casete digital de Sony, incompatible con el tradicional. DCC: casete
    digital de Philips, de ocho pistas y tamaño normal. Cuadrafonía: sonido en cuatro canales y altavoces. Número de
    catálogo equivale a número de publicación.
  eu: >-
    Glosarioa: DAT, DCC, kuadrafonia. DAT: Sonyren kasete digitala, ohikoarekin bateraezina. DCC: Philipsen kasete
    digitala, zortzi pistakoa eta ohiko neurrikoa. Kuadrafonia: lau kanal eta bozgorailuko soinua. Katalogo-zenbakia
    argitalpen-zenbakia da.
  en: >-
    Glossary: DAT, DCC, quadraphony. DAT: Sony's digital cassette, incompatible with the ordinary one. DCC:
    Philips's eight-track, standard-size digital cassette. Quadraphony: four channels and speakers. Catalogue number
    means issue number.
  terms: >-
    definición, qué es, cinta digital, zer da, meaning, glossari, casset digital, quadrifonia, què és, número de
    catàleg
  asked: >-
    ¿Qué es una cinta DAT o un disco cuadrafónico? Zer da DAT zinta edo disko kuadrafonikoa? Què és una cinta DAT o
    un disc quadrafònic?
- id: glossary-arrangement-opus
  section: "6. ERANSKINA Glosarioa"
  link: baba0bf5-0532e36b-1413
  tags: ["240"]
  es: >-
    Glosario: arreglo, adaptación, opus, libreto. Arreglo: obra pasada a otro medio o simplificada. Adaptación: obra
    que altera, parafrasea o se basa en otra. Opus: número que identifica una composición. Libreto: texto de una
    obra dramática musical. Música incidental: para la escena. Pastiche: hecho de varias obras.
  eu: >-
    Glosarioa: moldaketa, egokitzapena, opusa, libretoa. Moldaketa: beste bitarteko batera eramandako edo
    erraztutako lana. Egokitzapena: beste lan bat aldatzen edo parafraseatzen duena. Opusa: konposizioa
    identifikatzen duen zenbakia. Libretoa: musika-drama baten testua. Musika intzidentala: eszenarakoa. Pastichea:
    hainbat lanez egina.
  en: >-
    Glossary: arrangement, adaptation, opus, libretto. Arrangement: a work set for another medium or simplified.
    Adaptation: one altering, paraphrasing or based on another. Opus: number identifying a composition. Libretto:
    text of a musical drama. Incidental music: for the stage. Pasticcio: made from several works.
  terms: >-
    diferencia entre arreglo y adaptación, monofonía, cinta magnetofónica, zer da, difference, glossari,
    arranjament, adaptació, llibret, què és
  asked: >-
    ¿En qué se diferencian un arreglo y una adaptación musical? Zertan bereizten dira moldaketa eta egokitzapena? En
    què es diferencien un arranjament i una adaptació?
- id: glossary-soundtrack-transcription
  section: "6. ERANSKINA Glosarioa"
  link: d3d04302-d0b0a734-1129
  tags: ["240"]
  es: >-
    Glosario: reducción, pista, popurrí, banda sonora, transcripción. Reducción: versión para piano. Pista: franja
    grabada de una cinta. Popurrí: sucesión de fragmentos de varias obras. Banda sonora: sonido de un documento
    visual. Grabación sonora: sin imagen. Transcripción: música pasada a otro instrumento.
  eu: >-
    Glosarioa: murrizketa, pista, pot-pourria, soinu-banda, transkripzioa. Murrizketa: pianorako bertsioa. Pista:
    zintaren zerrenda grabatua. Pot-pourria: hainbat lanen zatiak segidan. Soinu-banda: ikusizko dokumentu baten
    soinua. Soinu-grabazioa: irudirik gabea. Transkripzioa: beste tresna batera eramandako musika.
  en: >-
    Glossary: reduction, track, potpourri, soundtrack, transcription. Reduction: piano version. Track: recorded
    strip of a tape. Potpourri: a string of excerpts from several works. Soundtrack: sound of a visual document.
    Sound recording: no picture. Transcription: music moved to another instrument.
  terms: >-
    definición, qué es, medley, disco sonoro, zer da, meaning, glossari, reducció per a piano, transcripció,
    enregistrament sonor, què és
  asked: >-
    ¿Qué se entiende por popurrí o por reducción? Zer da popurria edo murrizketa? Què s'entén per popurri o per
    reducció?
