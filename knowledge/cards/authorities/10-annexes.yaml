manual: authorities
chapter: Annexes
materials: [authority]
cards:
- id: template-008-person
  section: "1. ERANSKINA"
  link: 446db89f-452ac1d4-733
  tags: ["008", "100"]
  es: >-
    Modelo de 008 para personas. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |, 29 a/n, 31
    a, 32 a/b, 33 c (a si está validada), 38 blanco, 39 c. El catalogador solo toca las casillas grises.
  eu: >-
    Pertsonen 008 eredua. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |, 29 a/n, 31 a, 32
    a/b, 33 c (a, balioztatuta badago), 38 zuri, 39 c. Katalogatzaileak lauki grisak baino ez ditu ukitzen.
  en: >-
    008 template for persons. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |, 29 a/n, 31 a,
    32 a/b, 33 c (a once validated), 38 blank, 39 c. The cataloguer touches only the grey boxes.
  terms: >-
    plantilla, cómo relleno el 008 de un autor, autoridad personal, txantiloia, egilea, author fixed field, model de
    008, autoritat de persona, com omplir, posicions, camp fix
  asked: >-
    ¿Cómo queda el 008 entero de un autor? Nola geratzen da egile baten 008 osoa? Com queda el 008 sencer d'un
    autor?
- id: template-008-body-meeting
  section: "1. ERANSKINA"
  link: b56b68f0-cf61c0fa-651
  tags: ["008", "110", "111"]
  es: >-
    Modelo de 008 para entidades y congresos. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28
    |, 29 a/n, 31 a, 32 n, 33 c/a, 38 blanco, 39 c.
  eu: >-
    Erakundeen eta biltzarren 008 eredua. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |,
    29 a/n, 31 a, 32 n, 33 c/a, 38 zuri, 39 c.
  en: >-
    008 template for bodies and conferences. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28
    |, 29 a/n, 31 a, 32 n, 33 c/a, 38 blank, 39 c.
  terms: >-
    plantilla, institución, jornadas, campo fijo, txantiloia, corporate fixed field, model de 008, entitats,
    congressos, posicions, camp fix
  asked: >-
    ¿Cómo queda el 008 de la autoridad de una asociación? Nola geratzen da elkarte baten autoritatearen 008a? Com
    queda el 008 de l'autoritat d'una associació?
- id: template-008-title
  section: "1. ERANSKINA"
  link: a7f6f2e9-cf61c0fa-626
  tags: ["008", "130"]
  es: >-
    Modelo de 008 para títulos uniformes. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |,
    29 a/n, 31 a, 32 n, 33 c/a, 38 blanco, 39 c.
  eu: >-
    Izenburu uniformeen 008 eredua. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |, 29 a/n,
    31 a, 32 n, 33 c/a, 38 zuri, 39 c.
  en: >-
    008 template for uniform titles. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 aab, 17 n, 28 |, 29
    a/n, 31 a, 32 n, 33 c/a, 38 blank, 39 c.
  terms: >-
    plantilla, autoridad de obra, campo fijo, txantiloia, eremu finkoa, work fixed field, model de 008, títol
    uniforme, posicions, camp fix, autoritat de títol
  asked: >-
    ¿Cómo relleno el 008 de la autoridad de una obra? Nola bete lan baten autoritatearen 008a? Com omplo el 008 de
    l'autoritat d'una obra?
- id: template-008-series
  section: "1. ERANSKINA"
  link: d2e9a165-cf61c0fa-627
  tags: ["008", "130"]
  es: >-
    Modelo de 008 para series. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12 a/b/n, 13 a/b, 14-16 aaa, 17 n, 28 |, 29
    a/n, 31 a, 32 n, 33 c/a, 38 blanco, 39 c.
  eu: >-
    Serieen 008 eredua. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12 a/b/n, 13 a/b, 14-16 aaa, 17 n, 28 |, 29 a/n, 31
    a, 32 n, 33 c/a, 38 zuri, 39 c.
  en: >-
    008 template for series. 06 n, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12 a/b/n, 13 a/b, 14-16 aaa, 17 n, 28 |, 29
    a/n, 31 a, 32 n, 33 c/a, 38 blank, 39 c.
  terms: >-
    plantilla, autoridad de colección, campo fijo, txantiloia, bilduma, fixed field, model de 008, col·lecció,
    sèries, posicions, camp fix
  asked: >-
    ¿Cómo relleno el 008 de la autoridad de una colección? Nola bete bilduma baten autoritatearen 008a? Com omplo el
    008 de l'autoritat d'una col·lecció?
- id: template-008-subject
  section: "1. ERANSKINA"
  link: e43cb382-cf61c0fa-615
  tags: ["008", "150"]
  es: >-
    Modelo de 008 para materias. 06 blanco/d, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 bab, 17 n, 28 |, 29
    a/n, 31 a, 32 n, 33 c/a, 38 blanco, 39 c.
  eu: >-
    Gaien 008 eredua. 06 zuri/d, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 bab, 17 n, 28 |, 29 a/n, 31 a, 32
    n, 33 c/a, 38 zuri, 39 c.
  en: >-
    008 template for subjects. 06 blank/d, 07 n, 08 a/s/v, 09 a, 10 d, 11 z, 12-13 nn, 14-16 bab, 17 n, 28 |, 29
    a/n, 31 a, 32 n, 33 c/a, 38 blank, 39 c.
  terms: >-
    plantilla, autoridad de materia, campo fijo, txantiloia, gai-autoritatea, topical fixed field, model de 008,
    matèries, posicions, camp fix, autoritat de matèria
  asked: >-
    ¿Cómo relleno el 008 de un tema nuevo? Nola bete gai berri baten 008a? Com omplo el 008 d'una matèria nova?
- id: template-008-place-genre
  section: "1. ERANSKINA"
  link: cbb67dce-cf61c0fa-1260
  tags: ["008", "151", "155"]
  es: >-
    Modelo de 008 para lugares y géneros. 06: blanco en 151; blanco, d o n en 155. En ambos: 07 n, 08 a/s/v, 09-13
    adznn, 14-16 bab, 17 n, 28 |, 29 a/n, 31 a, 32 n, 33 c/a, 38 blanco, 39 c.
  eu: >-
    Lekuen eta generoen 008 eredua. 06: zuri 151n; zuri, d edo n 155ean. Bietan: 07 n, 08 a/s/v, 09-13 adznn, 14-16
    bab, 17 n, 28 |, 29 a/n, 31 a, 32 n, 33 c/a, 38 zuri, 39 c.
  en: >-
    008 template for places and genres. 06: blank for 151; blank, d or n for 155. For both: 07 n, 08 a/s/v, 09-13
    adznn, 14-16 bab, 17 n, 28 |, 29 a/n, 31 a, 32 n, 33 c/a, 38 blank, 39 c.
  terms: >-
    plantilla, autoridad geográfica, género/forma, campo fijo, txantiloia, geographic fixed field, model de 008,
    noms geogràfics, gènere/forma, posicions, camp fix
  asked: >-
    ¿Cómo relleno el 008 de la autoridad de un pueblo? Nola bete herri baten autoritatearen 008a? Com omplo el 008
    de l'autoritat d'un poble?
- id: template-008-subdivision
  section: "1. ERANSKINA"
  link: 8dbe2942-cf61c0fa-660
  tags: ["008", "180", "181", "182", "185"]
  es: >-
    Modelo de 008 para subdivisiones (18X). 06 n, 07 n, 08 a/s/v, 09 d, 10 d, 11 z, 12-13 nn, 14-16 bbb, 17 de a a e
    según el tipo, 28 |, 29 a, 31 a, 32 n, 33 c/a, 38 blanco, 39 c.
  eu: >-
    Azpisarreren 008 eredua (18X). 06 n, 07 n, 08 a/s/v, 09 d, 10 d, 11 z, 12-13 nn, 14-16 bbb, 17 a-tik e-ra
    motaren arabera, 28 |, 29 a, 31 a, 32 n, 33 c/a, 38 zuri, 39 c.
  en: >-
    008 template for subdivisions (18X). 06 n, 07 n, 08 a/s/v, 09 d, 10 d, 11 z, 12-13 nn, 14-16 bbb, 17 a to e by
    type, 28 |, 29 a, 31 a, 32 n, 33 c/a, 38 blank, 39 c.
  terms: >-
    plantilla, subencabezamientos, campo fijo, txantiloia, azpiatalak, subheading fixed field, model de 008,
    subencapçalaments, posicions, camp fix, subdivisió
  asked: >-
    ¿Qué 008 lleva un subencabezamiento? Zer 008 darama azpigoiburu batek? Quin 008 duu una subdivisió?
- id: summary-008
  section: "2. ERANSKINA"
  link: ce4e945f-4adbb911-377
  tags: ["008"]
  es: >-
    Tabla resumen del 008. En toda autoridad: 07 n, 10 d, 11 z, 28 |, 31 a, 33 c, 39 c, y en blanco 18-27, 30 y
    34-38. Las posiciones 14-16 son aab en nombres y títulos, aaa en series, bab en materias, lugares y géneros, y
    bbb en subdivisiones.
  eu: >-
    008ren laburpen-taula. Autoritate guztietan: 07 n, 10 d, 11 z, 28 |, 31 a, 33 c, 39 c, eta zuri 18-27, 30 eta
    34-38. 14-16 posizioak aab dira izen eta izenburuetan, aaa serieetan, bab gai, leku eta generoetan, eta bbb
    azpisarreretan.
  en: >-
    Summary table of 008. In every authority: 07 n, 10 d, 11 z, 28 |, 31 a, 33 c, 39 c, with 18-27, 30 and 34-38
    blank. Positions 14-16 are aab for names and titles, aaa for series, bab for subjects, places and genres, and
    bbb for subdivisions.
  terms: >-
    cuadro comparativo, posiciones vacías, según el tipo de autoridad, posizio hutsak, undefined positions, taula
    resum, posicions en blanc, tipus d'autoritat, valors comuns, quadre
  asked: >-
    ¿Qué posiciones del 008 son iguales en todas las autoridades? 008ko zein posizio dira berdinak autoritate
    guztietan? Quines posicions del 008 són iguals a totes les autoritats?
- id: music-terms-voices
  section: "3. ERANSKINA"
  subheading: "AHOTSAK"
  link: dc4882db-22ad2740-391
  tags: ["130"]
  materials: [authority, score, sound]
  es: >-
    Voces en títulos musicales, castellano/euskera. Bajo/baxua; barítono/baritonoa; tenor/tenorra;
    contralto/kontraltoa; mezzosoprano/mezzosopranoa; soprano/sopranoa; voces solistas/ahots bakarlariak; voz
    alta/ahots altua; media/tarteko ahotsa; mixtas/ahots mistoak; de hombre/gizonezkoen ahotsak; de mujer/emakumezkoen
    ahotsak; coro de niños/umeen korua; coro mixto/ahots mistoko korua; coro a capella/a capella korua; al
    unísono/doinu bereko ahotsak.
  eu: >-
    Ahotsak musika-izenburuetan, euskara/gaztelania. Ahots bakarlariak/voces solistas; sopranoa; mezzosopranoa;
    kontraltoa/contralto; tenorra; baritonoa; baxua/bajo; ahots altua/voz alta; tarteko ahotsa/voz media; ahots
    mistoak/voces mixtas; gizonezkoen eta emakumezkoen ahotsak/voces de hombre, de mujer; ahots mistoko korua/coro
    mixto; umeen korua/coro de niños; a capella korua/coro a capella; doinu bereko ahotsak/al unísono.
  en: >-
    Voices in music titles, Spanish/Basque. Solo voices: voces solistas/ahots bakarlariak; mezzosoprano/mezzosopranoa;
    soprano/sopranoa; contralto/kontraltoa; tenor/tenorra; barítono/baritonoa; bass: bajo/baxua; high voice: voz
    alta/ahots altua; medium: voz media/tarteko ahotsa; mixed: voces mixtas/ahots mistoak; men's: voces de
    hombre/gizonezkoen ahotsak; women's: voces de mujer/emakumezkoen ahotsak; mixed choir: coro mixto/ahots mistoko
    korua; children's choir: coro de niños/umeen korua; unaccompanied: coro a capella/a capella korua; unison: al
    unísono/doinu bereko ahotsak.
  terms: >-
    cómo se dice en euskera, a capella, coral, traducción, abesbatza, chorus, veus, cor mixt, cor infantil, baríton,
    en basc
  asked: >-
    ¿Cómo se dice «voces mixtas» en euskera en un título musical? Nola esaten da «voces mixtas» musika-tituluan? Com
    es diu «veus mixtes» en basc?
- id: music-terms-collective
  section: "3. ERANSKINA"
  subheading: "IZENBURU UNIFORME KOLEKTIBOA"
  link: 37a6d775-42189700-217
  tags: ["130"]
  materials: [authority, score, sound]
  es: >-
    Términos de títulos musicales, castellano/euskera. Obra selecta/Musika-lan hautatuak; Obras/Musika-lanak; arr.
    (arreglo)/mold.; Selección/Hautaketa; partitura de coro/koru-partitura; partitura vocal/ahots-partitura;
    esbozos/Zirriborroa. Tonalidad: mayor/maior, menor/minor.
  eu: >-
    Musika-izenburuetako terminoak, euskara/gaztelania. Musika-lanak/Obras; Musika-lan hautatuak/Obra selecta;
    Hautaketa/Selección; mold. (moldaketa)/arr.; Zirriborroa/esbozos; ahots-partitura/partitura vocal;
    koru-partitura/partitura de coro. Tonalitatea: maior/mayor, minor/menor.
  en: >-
    Terms for music titles, Spanish/Basque. Works: Obras/Musika-lanak; selected works: Obra selecta/Musika-lan
    hautatuak; Selección/Hautaketa; arranged: arr./mold.; sketches: esbozos/Zirriborroa; vocal score: partitura
    vocal/ahots-partitura; chorus score: partitura de coro/koru-partitura. Key: major mayor/maior, minor
    menor/minor.
  terms: >-
    arreglo en euskera, traducción, título colectivo, abreviatura, itzulpena, arrangement, arranjament, esbossos,
    partitura de cor, major i menor, en basc
  asked: >-
    ¿Cómo se dice «arreglo» o «esbozos» en euskera? Nola esaten da «arreglo» edo «esbozos» euskaraz? Com es diu
    «arranjament» o «esbossos» en basc?
- id: music-terms-ensembles
  section: "3. ERANSKINA"
  subheading: "MUSIKA INSTRUMENTALA"
  link: df348392-f861c609-586
  tags: ["130"]
  materials: [authority, score, sound]
  es: >-
    Conjuntos instrumentales, castellano/euskera. Tríos/Trioak; Cuartetos/Kuartetoak; Quintetos/Kintetoak;
    cuerda/haria; viento/haizea; viento metal/metal-haizea; viento madera/zur-haizea; tecla/teklatu-instrumentuak;
    pulso y púa/pultsu- eta plektro-instrumentuak; percusión/perkusioa; conjunto instrumental/instrumentu-taldea;
    orquesta/orkestra; orquesta de cuerda/hari-orkestra; rondalla/errondaila. Banda y cobla no cambian.
  eu: >-
    Instrumentu-multzoak, euskara/gaztelania. Trioak/Tríos; Kuartetoak/Cuartetos; Kintetoak/Quintetos; haria/cuerda;
    haizea/viento; zur-haizea/viento madera; metal-haizea/viento metal; pultsu- eta plektro-instrumentuak/pulso y
    púa; teklatu-instrumentuak/tecla; perkusioa/percusión; instrumentu-taldea/conjunto instrumental;
    orkestra/orquesta; hari-orkestra/orquesta de cuerda; errondaila/rondalla. Banda eta cobla berdinak dira.
  en: >-
    Instrumental ensembles, Spanish/Basque. Tríos/Trioak; quartets: Cuartetos/Kuartetoak; Quintetos/Kintetoak;
    strings: cuerda/haria; winds: viento/haizea; woodwind: viento madera/zur-haizea; brass: viento
    metal/metal-haizea; plucked: pulso y púa/pultsu- eta plektro-instrumentuak; keyboard:
    tecla/teklatu-instrumentuak; percusión/perkusioa; ensemble: instrumentu-taldea; orquesta/orkestra; string
    orchestra: hari-orkestra; rondalla/errondaila. Banda and cobla do not change.
  terms: >-
    música de cámara, cómo se dice en euskera, título uniforme, ganbera-musika, chamber music, quartet de corda,
    vent fusta, vent metall, orquestra, en basc
  asked: >-
    ¿Cómo se dice «viento metal» o «cuartetos» en euskera? Nola esaten da «viento metal» euskaraz? Com es diu «vent
    metall» o «quartets» en basc?
- id: music-terms-forms
  section: "3. ERANSKINA"
  link: 9b031858-68e79f64-397
  tags: ["130"]
  materials: [authority, score, sound]
  es: >-
    Formas musicales, castellano/euskera. Cantatas/Kantatak; Conciertos/Kontzertuak; Cuarteto/Kuartetoa; Dúos/Duoak;
    Estudios/Estudioak; Fantasías/Fantasiak; Madrigales/Madrigalak; Mazurcas/Mazurkak; Misas/Mezak;
    Motetes/Moteteak; Nocturno/Nokturnoa; Óperas/Operak; Requiems/Requiemak; Romances/Erromantzeak;
    Septetos/Septetoak; Serenatas/Serenatak; Sinfonías/Sinfoniak; Sonatas/Sonatak; Suites/Suiteak;
    Triosonatas/Trio-sonatak; Valses/Balsak; Villancicos/Bilantzikoak; Zarzuelas/Zarzuelak.
  eu: >-
    Musika-formak, euskara/gaztelania. Sonatak/Sonatas; Kuartetoa/Cuarteto; Suiteak/Suites; Operak/Óperas;
    Balsak/Valses; Fantasiak/Fantasías; Zarzuelak/Zarzuelas; Kontzertuak/Conciertos; Septetoak/Septetos; Duoak/Dúos;
    Trio-sonatak/Triosonatas; Estudioak/Estudios; Sinfoniak/Sinfonías; Mezak/Misas; Moteteak/Motetes;
    Serenatak/Serenatas; Madrigalak/Madrigales; Kantatak/Cantatas; Mazurkak/Mazurcas; Nokturnoa/Nocturno;
    Erromantzeak/Romances; Bilantzikoak/Villancicos; Requiemak/Requiems.
  en: >-
    Musical forms in Basque. Sonatas Sonatak; quartet Kuartetoa; suites Suiteak; operas Operak; waltzes Balsak;
    fantasias Fantasiak; zarzuelas Zarzuelak; concertos Kontzertuak; septets Septetoak; duets Duoak; trio sonatas
    Trio-sonatak; studies Estudioak; symphonies Sinfoniak; masses Mezak; motets Moteteak; serenades Serenatak;
    madrigals Madrigalak; cantatas Kantatak; mazurkas Mazurkak; nocturne Nokturnoa; romances Erromantzeak;
    villancicos Bilantzikoak; requiems Requiemak.
  terms: >-
    cómo se dice en euskera, traducción, título uniforme, itzulpena, gabon-kantak, carols, formes musicals,
    simfonies, concerts, misses, nadales, en basc
  asked: >-
    ¿Cómo se dice «Misas» o «Conciertos» en euskera? Nola esaten da «Misas» edo «Conciertos» euskaraz? Com es diu
    «Misses» o «Concerts» en basc?
- id: music-terms-instruments
  section: "3. ERANSKINA"
  link: fce1faf8-bed7978c-317
  tags: ["130"]
  materials: [authority, score, sound]
  es: >-
    Instrumentos, castellano/euskera. 4 manos/4 esku; alto/altua; bajo continuo/baxu jarraitua; bajo/baxua;
    clarinete/klarinetea; claves/klabeak; corno inglés/adar ingelesa; fagot/fagota; flauta/flauta; guitarra/gitarra;
    órgano/organoa; piano/pianoa; tenor/tenorra; trompas/tronpak; txistu/txistua; viola de gamba/zango-biola;
    viola/biola; violín/biolina; violonchelo/biolontxeloa.
  eu: >-
    Instrumentuak, euskara/gaztelania. Pianoa/piano; 4 esku/4 manos; fagota/fagot; biolina/violín;
    biolontxeloa/violonchelo; gitarra/guitarra; txistua/txistu; organoa/órgano; klarinetea/clarinete; biola/viola;
    zango-biola/viola de gamba; flauta; adar ingelesa/corno inglés; klabeak/claves; tronpak/trompas; baxua/bajo;
    altua/alto; tenorra/tenor; baxu jarraitua/bajo continuo.
  en: >-
    Instruments in Basque. Piano pianoa; four hands 4 esku; bassoon fagota; violin biolina; cello biolontxeloa;
    guitar gitarra; txistu txistua; organ organoa; clarinet klarinetea; viola biola; viola da gamba zango-biola;
    flute flauta; cor anglais adar ingelesa; harpsichords klabeak; horns tronpak; bass baxua; alto altua; tenor
    tenorra; continuo baxu jarraitua.
  terms: >-
    cómo se dice en euskera, medio de interpretación, $m, musika-tresnak, medium of performance, instruments
    musicals, violí, violoncel, orgue, baix continu, en basc
  asked: >-
    ¿Cómo se llama en euskera el clave o la trompa? Nola deitzen da euskaraz «corno inglés» tresna? Com es diu en
    basc el clavicèmbal o la trompa?
- id: occupations-a
  section: "4. ERANSKINA"
  link: af0bae6d-3ef24db6-1140
  tags: ["374"]
  es: >-
    Profesiones del 374: lista abierta, en femenino para mujeres. Abogado/Abokatua, Actor/Aktorea, Antropólogo,
    Arqueólogo, Arquitecto, Bailarín/Dantzaria, Cantante/Kantaria. Adaptador/Egokitzailea: textos o letra; si adapta
    la música, arreglista. Artista: obra gráfica no accesoria, salvo cómic y cuento infantil. Autor/Egilea: quien
    crea el contenido escrito.
  eu: >-
    374ko lanbideak: zerrenda irekia, emakumeenak femeninoan. Abokatua, Aktorea, Antropologoa, Arkeologoa,
    Arkitektoa, Dantzaria, Kantaria. Egokitzailea: testuak edo letra; musika egokitzen badu, moldatzailea. Artista:
    osagarria ez den lan grafikoa, komikietan eta haur-ipuinetan izan ezik. Egilea: idatzizko edukia sortzen duena.
  en: >-
    Occupations for 374: an open list, feminine for women. Lawyer Abokatua, actor Aktorea, anthropologist,
    archaeologist, architect, dancer Dantzaria, singer Kantaria. Adapter Egokitzailea: texts or lyrics; for the
    music, arranger. Artista: graphic work that is not ancillary, except comics and children's stories. Author
    Egilea: creator of the written content.
  terms: >-
    profesión que no está en la lista, puedo añadir otra, actriz, oficios, lanbidea ez dago zerrendan, not in the
    list, llista de professions, no és a la llista, advocada, cantant, ballarí
  asked: >-
    ¿Qué oficio pongo a una actriz o a quien adapta textos? Zer lanbide jarri aktore edo egokitzaile bati? Quin
    ofici poso a una actriu o a qui adapta textos?
- id: occupations-c-d
  section: "4. ERANSKINA"
  link: b0a0e46c-79a67cc7-1271
  tags: ["374"]
  es: >-
    Profesiones: de catedrático a director. Catedrático/Katedraduna, Cocinero/Sukaldaria, Compositor, Crítico de
    arte o cine, Deportista/Kirolaria, Director de cine. Comisario: exposiciones. Compilador/Biltzailea: reúne obras
    ya publicadas. Quien coordina obras colectivas es Director de la publicación/Argitalpenaren zuzendaria.
    Dibujante/Marrazkilaria: cómics y cuentos donde la imagen pesa tanto como el texto.
  eu: >-
    Lanbideak: katedradunetik zuzendarira. Katedraduna, Sukaldaria, Konpositorea, Arte edo Zinema kritikaria,
    Kirolaria, Zinema-zuzendaria. Komisarioa: erakusketak. Biltzailea: lehendik argitaratutako lanak biltzen ditu.
    Lan kolektiboak koordinatzen dituena Argitalpenaren zuzendaria da. Marrazkilaria: irudiak testuak adina pisu
    duen komiki eta ipuinak.
  en: >-
    Occupations: professor to director. Professor Katedraduna, cook Sukaldaria, composer, art or film critic,
    athlete Kirolaria, film director. Curator Komisarioa: exhibitions. Compiler Biltzailea: gathers already
    published works. A coordinator of collective works is Director de la publicación/Argitalpenaren zuzendaria.
    Dibujante/Marrazkilaria: comics and stories where pictures matter as much as text.
  terms: >-
    coordinador, dibujante o ilustrador, antólogo, 374, koordinatzailea, cartoonist, dibuixant de còmics, cuiner,
    comissari, esportista, professions
  asked: >-
    ¿Qué profesión pongo a quien coordina un libro colectivo? Zer lanbide jarri liburu kolektiboa koordinatzen
    duenari? Quina professió poso a qui coordina un llibre col·lectiu?
- id: occupations-d-i
  section: "4. ERANSKINA"
  link: 9f354fa2-a1958f08-1268
  tags: ["374"]
  es: >-
    Profesiones: de director de orquesta a ilustrador. Diseñador, Economista, Escritor/Idazlea, Escultor, Etnógrafo,
    Filósofo, Filólogo, Fotógrafo/Argazkilaria, Geólogo, Guionista/Gidoilaria, Historiador. Editor/Editorea: la
    editorial. Editor literario/Edizioaren apailatzailea: revisa y anota. Grabador: graba la notación musical; la
    imagen de cubierta, litógrafo. Ilustrador/Ilustratzailea: ilustración accesoria; si no, dibujante o artista.
  eu: >-
    Lanbideak: orkestra-zuzendaritik ilustratzailera. Diseinatzailea, Ekonomialaria, Idazlea, Eskultorea,
    Etnografoa, Filosofoa, Filologoa, Argazkilaria, Geologoa, Gidoilaria, Historialaria. Editorea: argitaletxea.
    Edizioaren apailatzailea: berrikusi eta oharrak egiten ditu. Grabatzailea: musika-notazioa grabatzen du; azaleko
    irudia, litografoak. Ilustratzailea: irudia osagarria denean; bestela, marrazkilaria edo artista.
  en: >-
    Occupations: conductor to illustrator. Designer, economist, writer Idazlea, sculptor, ethnographer, philosopher,
    philologist, photographer Argazkilaria, geologist, screenwriter Gidoilaria, historian. Editor/Editorea: the
    publisher. Editor literario/Edizioaren apailatzailea: revises and annotates. Engraver: engraves music notation;
    for the cover image, lithographer. Illustrator Ilustratzailea: ancillary pictures; otherwise dibujante or
    artista.
  terms: >-
    edición crítica, escritora, cómo se dice en euskera, 374, edizio kritikoa, scholarly editor, escriptor,
    il·lustrador, fotògraf, editor literari, professions
  asked: >-
    ¿Qué profesión pongo a quien prepara y anota un texto ajeno? Zer lanbide jarri besteren testua prestatzen
    duenari? Quina professió poso a qui prepara i anota un text?
- id: occupations-i-z
  section: "4. ERANSKINA"
  link: 8965b164-9609ad6b-1275
  tags: ["374"]
  es: >-
    Profesiones: de informático a bertsolari. Ingeniero, Juez/Epailea, Jurista/Legelaria, Locutor/Esataria,
    Matemático, Médico, Periodista/Kazetaria, Pintor, Político, Presentador/Aurkezlea, Profesor/Irakaslea,
    Prologuista, Psicólogo, Psiquiatra, Restaurador, Religioso, Sociólogo, Teólogo, Traductor/Itzultzailea.
    Instrumentista: toca un instrumento. Intérprete y Músico: si no cabe precisar más. Productor: salvo televisión.
    Otros: último recurso.
  eu: >-
    Lanbideak: informatikaritik bertsolarira. Ingeniaria, Epailea, Legelaria, Esataria, Matematikaria, Medikua,
    Kazetaria, Pintorea, Politikaria, Aurkezlea, Irakaslea, Hitzaurre-egilea, Psikologoa, Psikiatra,
    Errestauratzailea, Erlijiosoa, Soziologoa, Teologoa, Itzultzailea. Instrumentista: tresna bat jotzen du.
    Interpretatzailea eta Musikaria: gehiago zehaztu ezin denean. Produktorea: telebistan ez. Beste batzuk: azken
    aukera.
  en: >-
    Occupations: computer scientist to bertsolari. Engineer, judge Epailea, jurist Legelaria, announcer Esataria,
    mathematician, doctor, journalist Kazetaria, painter, politician, presenter Aurkezlea, teacher Irakaslea,
    preface writer, psychologist, psychiatrist, restorer, religious, sociologist, theologian, translator
    Itzultzailea. Instrumentalist: plays an instrument. Performer and musician: when nothing more exact fits.
    Producer: not television. Others: last resort.
  terms: >-
    músico o intérprete, jueza, traductora, cómo se dice en euskera, 374, musikaria ala interpretea, job terms,
    metge, jutge, músic o intèrpret, mestre, professions
  asked: >-
    ¿Cómo pongo en euskera el oficio de periodista o profesor? Nola jarri kazetari edo irakasle lanbidea? Com poso
    en basc l'ofici de periodista o professor?
- id: glossary-first
  section: "ITZULPEN-BILDUMA"
  link: e43b17c4-d91ee6bd-619
  tags: ["670", "151", "130"]
  es: >-
    Glosario castellano/euskera (I). Anteportada/atariaurrea; cabecera/orriburua; antología/antologia; barrio/auzoa;
    comarca/eskualdea; archivo de ordenador/ordenagailu-fitxategia; colofón/azken oharra; contracubierta/azalaren
    atzeko aldea; cubierta/azala; etiqueta/etiketa; funda/azala o zorroa; grupo musical/musika taldea;
    índice/aurkibidea; lenguaje de programación/programazio-hizkuntza; lomo/bizkarra; obra selecta/idazlan
    hautatuak; obras/idazlanak.
  eu: >-
    Euskara/gaztelania glosarioa (I). Atariaurrea/anteportada; antologia/antología; ordenagailu-fitxategia/archivo
    de ordenador; auzoa/barrio; orriburua/cabecera; azken oharra/colofón; eskualdea/comarca; azalaren atzeko
    aldea/contracubierta; azala/cubierta; etiketa/etiqueta; zorroa/funda; musika taldea/grupo musical;
    aurkibidea/índice; programazio-hizkuntza/lenguaje de programación; bizkarra/lomo; idazlan hautatuak/obra
    selecta; idazlanak/obras.
  en: >-
    Glossary of Basque terms (I). Half title atariaurrea; anthology antologia; computer file ordenagailu-fitxategia;
    neighbourhood auzoa; masthead orriburua; colophon azken oharra; district eskualdea; back cover azalaren atzeko
    aldea; cover azala; label etiketa; sleeve zorroa; band musika taldea; contents aurkibidea; programming language
    programazio-hizkuntza; spine bizkarra; selected works idazlan hautatuak; works idazlanak.
  terms: >-
    cómo se dice en euskera, equivalencias, traducir calificador, itzulpenak, hiztegia, translations, glossari, com
    es diu en basc, barri, equivalències, traduccions
  asked: >-
    ¿Cómo se traduce al euskera «comarca» o «barrio» en un calificador? Nola itzuli «comarca» edo «barrio»
    kalifikatzailean? Com es tradueix al basc «comarca» o «barri»?
- id: glossary-second
  section: "ITZULPEN-BILDUMA"
  link: 983855cf-d3c8f95d-982
  tags: ["663", "670", "151", "130"]
  es: >-
    Glosario castellano/euskera (II). Las siete frases del 663 y: políglota/eleaniztuna; portada/ataria;
    solapa/hegala; prólogo/hitzaurrea; selección/hautaketa; región/lurraldea; Tratados, etc./Tratatuak, etab.; verso
    de portada/atariaren ifrentzua; valle/harana; yacimiento/aztarnategia; ciudad desaparecida/hiri desagertua;
    estrecho/itsasartea; pueblo africano/afrikar herria.
  eu: >-
    Euskara/gaztelania glosarioa (II). 663ko zazpi esaldiak eta: eleaniztuna/políglota; ataria/portada;
    hitzaurrea/prólogo; lurraldea/región; hautaketa/selección; hegala/solapa; Tratatuak, etab./Tratados, etc.;
    atariaren ifrentzua/verso de portada; itsasartea/estrecho; harana/valle; hiri desagertua/ciudad desaparecida;
    aztarnategia/yacimiento; afrikar herria/pueblo africano.
  en: >-
    Glossary of Basque terms (II). The seven 663 phrases and: polyglot eleaniztuna; title page ataria; preface
    hitzaurrea; region lurraldea; selection hautaketa; flap hegala; treaties Tratatuak, etab.; title-page verso
    atariaren ifrentzua; strait itsasartea; valley harana; extinct city hiri desagertua; archaeological site
    aztarnategia; African people afrikar herria.
  terms: >-
    cómo se dice en euskera, calificador geográfico, equivalencias, itzulpenak, translations, glossari, com es diu
    en basc, jaciment, vall, estret, ciutat desapareguda
  asked: >-
    ¿Cómo se traduce al euskera «valle» o «yacimiento» en una autoridad? Nola itzuli «valle» edo «yacimiento»
    autoritatean? Com es tradueix al basc «vall» o «jaciment»?
