manual: isbd
chapter: "Appendix E: glossary"
materials: [all]
cards:
- id: glossary-access-acronym
  section: "Appendix E"
  link: 1e916a05-8af3d4ed-1400
  tags: []
  es: >-
    Acceso directo y remoto, acrónimo, antetítulo. El acceso directo usa un soporte físico; el remoto, un servidor en
    red. Un acrónimo es una palabra formada con iniciales. El antetítulo es información complementaria que precede al
    título propio. Anotar es describir sin copiar literalmente.
  eu: >-
    Sarbide zuzena eta urrunekoa, akronimoa, aurretitulua. Sarbide zuzenak euskarri fisikoa erabiltzen du; urrunekoak,
    sareko zerbitzaria. Akronimoa inizialez osatutako hitza da. Aurretitulua izenburu nagusiaren aurreko informazio
    osagarria da. Erregistratzea hitzez hitz kopiatu gabe deskribatzea da.
  en: >-
    Direct and remote access, acronym, avant-titre. Direct access uses a physical carrier; remote access, a networked
    server. An acronym is a word formed from initials. An avant-titre is other title information preceding the title
    proper. To record is to describe without copying literally.
  terms: >-
    definición, qué es, acceso local, definizioa, zer da, definition, meaning, què és, accés directe, accés remot,
    acrònim, avantítol
  asked: >-
    ¿Qué diferencia hay entre acceso directo y remoto? Zer alde dago sarbide zuzenaren eta urrunekoaren artean? Què
    vol dir accés directe, accés remot o avanttítol?
- id: glossary-masthead-cartridge
  section: "Appendix E"
  link: 69044c4b-33eb73f5-1537
  tags: []
  es: >-
    Cabecera, cartucho, casete, cubierta, colación. La cabecera da título, propietario y editores de un periódico. El
    cartucho lleva cinta sin fin; la casete, bobinas de alimentación y recogida. La cubierta es la envoltura exterior.
    La colación enumera las signaturas y sus hojas.
  eu: >-
    Mantxeta, kartutxoa, kasetea, azala, kolazioa. Mantxetak egunkari baten izenburua, jabea eta editoreak ematen
    ditu. Kartutxoak amaierarik gabeko zinta du; kaseteak, elikatze- eta biltze-bobinak. Azala kanpoko estalkia da.
    Kolazioak signaturak eta haien orriak zerrendatzen ditu.
  en: >-
    Masthead, cartridge, cassette, cover, collation. The masthead gives a periodical's title, owner and editors. A
    cartridge holds an endless tape; a cassette, feed and take-up reels. The cover is the outer wrapping. The
    collation lists the signatures and their leaves.
  terms: >-
    definición, qué es, mancheta, tapa, definizioa, zer da, definition, què és, capçalera, cartutx, coberta, col·lació
  asked: >-
    ¿Qué se entiende por cabecera de un periódico o por colación? Zer da egunkari baten burua edo kolazioa? Què
    s'entén per capçalera d'un diari o per col·lació?
- id: glossary-series-colophon
  section: "Appendix E"
  link: fab82967-07d87f1d-1293
  tags: ["490"]
  es: >-
    Serie y colofón. Una serie es un conjunto de recursos sucesivos, numerados o no, con título propio y otro
    colectivo; la principal contiene subseries. El colofón es la mención, normalmente al final, con datos de
    publicación o impresión y a veces el título.
  eu: >-
    Seriea eta kolofoia. Seriea segidako baliabideen multzoa da, zenbakituak edo ez, izenburu propioa eta beste
    kolektibo bat dituztenak; nagusiak azpiserieak ditu. Kolofoia argitalpen- edo inprimatze-datuak eta batzuetan
    izenburua dituen aipamena da, normalean amaieran.
  en: >-
    Series and colophon. A series is a group of successive resources, numbered or not, each with its own title and a
    collective one; a main series contains subseries. The colophon is the statement, usually at the end, with
    publication or printing details and sometimes the title.
  terms: >-
    definición, qué es una colección, se acabó de imprimir, definizioa, zer da, definition, meaning, què és, colofó,
    col·lecció, col·lecció principal, definició, bilduma
  asked: >-
    ¿Cómo se llama la nota final con los datos de imprenta? Nola deitzen da inprimatze-datuak dituen azken oharra?
    Què és el colofó? Què s'entén per col·lecció?
- id: glossary-container-dates
  section: "Appendix E"
  link: 042b586e-47e72439-1021
  tags: []
  es: >-
    Contenedor y fechas. Un contenedor es un receptáculo separable del recurso (funda, estuche, caja); una casete o un
    cartucho no lo son. La fecha de fonograma (P) suele indicar la primera fecha de una grabación. La de publicación
    es la de su puesta a la venta o distribución.
  eu: >-
    Edukiontzia eta datak. Edukiontzia baliabidetik bereiz daitekeen ontzia da (zorroa, estutxea, kutxa); kasetea edo
    kartutxoa ez dira. Fonograma-datak (P) grabazio baten lehen data adierazi ohi du. Argitalpenekoa salgai jarri edo
    banatu zenekoa da.
  en: >-
    Container and dates. A container is a housing separable from the resource (sleeve, case, box); a cassette or
    cartridge is not one. The phonogram (P) date generally marks a recording's first date. The publication date is
    when it was offered for sale or distribution.
  terms: >-
    definición, qué es, qué significa la P, definizioa, zer da, definition, meaning, què és, contenidor, data de
    fonograma, estoig, data de publicació
  asked: >-
    ¿Qué se considera contenedor y qué significa la P del disco? Zer da edukiontzia eta zer esan nahi du diskoko
    P-ak? Què es considera contenidor i què vol dir la P del disc?
- id: glossary-designations
  section: "Appendix E"
  link: f555be88-5aff5379-1359
  tags: ["245", "490", "300"]
  es: >-
    Designaciones de parte, sección y material. La designación de parte, sección, subserie o título dependiente es la
    numeración que sigue al título común o de la serie principal y distingue, sola o con un título, un recurso de los
    demás. La designación específica del material nombra la clase de objeto físico.
  eu: >-
    Zatiaren, atalaren eta materialaren izendapenak. Zati, atal, azpiserie edo menpeko izenburu baten izendapena
    izenburu komunaren edo serie nagusiarenaren ondorengo zenbakitzea da; bakarrik edo izenburu batekin, baliabidea
    besteetatik bereizten du. Materialaren izendapen espezifikoak objektu fisikoaren mota izendatzen du.
  en: >-
    Part, section and material designations. A part, section, subseries or dependent title designation is the
    numbering that follows the common or main series title and, alone or with a title, tells one resource from the
    rest. The specific material designation names the class of physical object.
  terms: >-
    definición, qué es, DEM, zer da, SMD, meaning, què és, designació de part, designació de secció, designació
    específica del material, definició
  asked: >-
    ¿Qué significa designación de parte o de material? Zer esan nahi du zatiaren izendapenak? Què vol dir designació
    de part o de material?
- id: glossary-newspaper-slide-documentation
  section: "Appendix E"
  link: 71500b56-3baea22f-1116
  tags: ["300"]
  es: >-
    Diario, diapositiva, diorama y documentación. Diario: seriada de aparición muy frecuente con noticias y
    actualidad. Diapositiva: imagen transparente enmarcada para proyector o visor. Diorama: escena tridimensional ante
    un fondo pintado. Documentación: manuales o guías publicados con el recurso para instalarlo, usarlo y mantenerlo.
  eu: >-
    Egunkaria, diapositiba, diorama eta dokumentazioa. Egunkaria: oso maiz ateratzen den seriatua, albiste eta
    gaurkotasunekoa. Diapositiba: markodun irudi gardena, proiektagailu edo bisorerako. Diorama: hiru dimentsioko
    eszena, hondo margotu baten aurrean. Dokumentazioa: baliabidearekin argitaratutako eskuliburuak edo gidak, hura
    abiarazi, erabili eta mantentzeko.
  en: >-
    Newspaper, slide, diorama and documentation. Newspaper: a serial issued very frequently with news and current
    affairs. Slide: a mounted transparent image for a projector or viewer. Diorama: a three-dimensional scene before a
    painted background. Documentation: manuals or guides issued with the resource for starting, running and
    maintaining it.
  terms: >-
    definición, qué es, periódico, prensa, zer da, meaning, què és, diari, diapositiva, documentació, definició
  asked: >-
    ¿Qué es un diorama? Zer da diorama bat? Què és un diorama o una diapositiva?
- id: glossary-edition-publisher
  section: "Appendix E"
  link: e00f331b-85255b5c-986
  tags: ["250", "260"]
  es: >-
    Edición y editor. Una edición son todos los ejemplares producidos básicamente del mismo original y publicados por
    la misma entidad o persona; en libro antiguo, de la misma composición. El editor prepara y publica el recurso para
    su venta o distribución, asumiendo el riesgo económico.
  eu: >-
    Edizioa eta argitaratzailea. Edizioa funtsean jatorrizko beretik ekoitzi eta erakunde edo pertsona berak
    argitaratutako ale guztiak dira; liburu zaharretan, konposizio beretik. Argitaratzaileak baliabidea prestatu eta
    argitaratzen du saltzeko edo banatzeko, arrisku ekonomikoa bere gain hartuta.
  en: >-
    Edition and publisher. An edition is all copies produced from essentially the same original and issued by the same
    body or person; for older books, from the same type setting. The publisher prepares and issues the resource for
    sale or distribution, bearing the financial risk.
  terms: >-
    definición, qué es una edición, editorial, definizioa, zer da argitaraldia, definition, meaning, què és una
    edició, definició, exemplars, mateix original, imposició
  asked: >-
    ¿Qué entiende la ISBD por una edición? Zer da edizio bat ISBDren arabera? Què s'entén per edició i per editor?
- id: glossary-fingerprint-insert
  section: "Appendix E"
  link: f31a44a2-d584a79a-1244
  tags: ["026", "525"]
  es: >-
    Huella y encarte. La huella tipográfica son caracteres tomados de lugares fijos de un libro antiguo para
    identificar su edición. El encarte es un impreso metido entre las páginas de otro, suelto o fijo, sin ser parte de
    él; en libro antiguo, hoja o cuaderno impreso aparte y publicado con el recurso.
  eu: >-
    Identitate tipografikoa eta tartekoa. Identitate tipografikoa liburu zahar baten toki finkoetatik hartutako
    karaktereak dira, edizioa identifikatzeko. Tartekoa beste baten orrien artean sartutako inprimakia da, solte edo
    finko, haren zati izan gabe; liburu zaharretan, aparte inprimatu eta baliabidearekin argitaratutako orria edo
    koadernoa.
  en: >-
    Fingerprint and insert. A fingerprint is characters taken from fixed places in an older book to identify its
    edition. An insert is printed matter placed between another's pages, loose or fixed, without being part of it; in
    older books, a leaf or gathering printed separately and issued with the resource.
  terms: >-
    definición, qué es, folleto dentro de la revista, zer da, inset, què és, empremta, encartament, definició, llibre
    antic
  asked: >-
    ¿Cómo se llama un impreso metido entre las páginas de otro? Nola deitzen da beste baten orrien artean sartutako
    inprimakia? Què és un encart o una empremta?
- id: glossary-bound-with-body
  section: "Appendix E"
  link: 6dcadac2-ba2a56ca-1175
  tags: ["501"]
  es: >-
    Encuadernado con, entidad y entidad editora. «Encuadernado con» designa impresos reunidos tras publicarse, y es
    dato de ejemplar. Una entidad es una organización o grupo con nombre, incluidos congresos, exposiciones y ferias.
    La entidad editora auspicia la publicación, sea o no autora o editora comercial. Videograbación: imágenes, por lo
    general en movimiento y con sonido, para verse en pantalla. Grabación sonora: sonido registrado para reproducirlo.
  eu: >-
    Batera koadernatua, erakundea eta erakunde argitaratzailea. «Honekin koadernatua» argitaratu ondoren bildutako
    inprimatuei dagokie, eta alearen datua da. Erakundea izena duen antolakunde edo taldea da, biltzarrak, erakusketak
    eta azokak barne. Erakunde argitaratzaileak argitalpena babesten du, egile edo argitaletxe komertzial izan ala ez.
    Bideo-grabazioa: pantailan ikusteko irudiak, gehienetan mugimenduan eta soinuarekin. Soinu-grabazioa:
    erreproduzitzeko erregistratutako soinua.
  en: >-
    Bound with, corporate body and issuing body. "Bound with" denotes printed items gathered after publication, and is
    copy-specific. A corporate body is a named organisation or group, including conferences, exhibitions and fairs. An
    issuing body sponsors the publication, whether or not it is author or commercial publisher. Video recording:
    images, usually moving and with sound, for viewing on a screen. Sound recording: sound registered for playback.
  terms: >-
    definición, qué es, volumen facticio, entidad corporativa, definizioa, definition, sammelband, què és, enquadernat
    amb, entitat corporativa, entitat editora, congressos
  asked: >-
    ¿Qué significa «encuadernado con»? Zer esan nahi du «honekin koadernatua»? Què vol dir «relligat amb»? Què és
    una entitat?
- id: glossary-scale-equinox-split
  section: "Appendix E"
  link: f942c7e0-e934eb96-926
  tags: ["255", "785"]
  es: >-
    Escala, época, equinoccio y escisión. Escala: relación entre una distancia en el recurso y la real. Época: momento
    al que se refieren las posiciones de un astro. Equinoccio: cada punto donde la eclíptica corta el ecuador celeste.
    Escisión: división de un recurso continuado en dos o más nuevos.
  eu: >-
    Eskala, garaia, ekinozioa eta zatiketa. Eskala: baliabideko distantziaren eta benetakoaren arteko erlazioa.
    Garaia: astro baten posizioak zein uneri dagozkion. Ekinozioa: ekliptikak zeruko ekuatorea ebakitzen duen puntu
    bakoitza. Zatiketa: baliabide jarraitu bat bi berritan edo gehiagotan banatzea.
  en: >-
    Scale, epoch, equinox and split. Scale: the ratio of a distance on the resource to the real one. Epoch: the moment
    to which a body's positions refer. Equinox: each point where the ecliptic crosses the celestial equator. Split:
    division of a continuing resource into two or more new ones.
  terms: >-
    definición, qué es, cartografía, zer da, meaning, què és, època, equinocci, escissió, definició
  asked: >-
    ¿Qué quiere decir época o equinoccio en una carta celeste? Zer esan nahi du ekinokzioak zeruko mapan? Què vol
    dir època o equinocci?
- id: glossary-state-extent
  section: "Appendix E"
  link: 1fb13212-d3e54b8b-1383
  tags: []
  es: >-
    Estado, ejemplar variante, extensión, fascículo. El estado es una variante dentro de una impresión o emisión que
    el editor no distingue como tal. Un ejemplar variante difiere significativamente de otros de su edición. La
    extensión es el número de unidades y subunidades. El fascículo es una entrega provisional, no una parte formal.
  eu: >-
    Egoera, ale aldaera, hedadura, faszikulua. Egoera inprimaldi edo emisio baten barruko aldaera da, argitaratzaileak
    halakotzat bereizten ez duena. Ale aldaera nabarmen bereizten da bere edizioko besteetatik. Hedadura unitate eta
    azpiunitate kopurua da. Faszikulua behin-behineko emanaldia da, ez zati formala.
  en: >-
    State, variant copy, extent, fascicle. A state is a variation within an impression or issue that the publisher
    does not mark as separate. A variant copy differs significantly from others of its edition. Extent is the number
    of units and subunits. A fascicle is a temporary instalment, not a formal part.
  terms: >-
    definición, qué es, libro antiguo, definizioa, zer da, definition, meaning, què és, estat, exemplar variant,
    extensió, definició
  asked: >-
    ¿Qué es un estado de un impreso, o un fascículo? Zer da inprimaki baten egoera edo faszikulua? Què és un estat
    d'un imprès, o un fascicle?
- id: glossary-sources
  section: "Appendix E"
  link: 6a565dd1-900ba3d7-696
  tags: []
  es: >-
    Fuente preferida y fuentes prescritas. La preferida (o principal) es la que tiene prioridad para describir:
    incluye el título y suele ser la más completa. Las prescritas son aquellas de las que se toma cada área o
    elemento; lo obtenido fuera de ellas va entre corchetes.
  eu: >-
    Iturri hobetsia eta agindutako iturriak. Hobetsia (edo nagusia) deskribatzeko lehentasuna duena da: izenburua du
    eta osoena izan ohi da. Agindutakoak eremu edo elementu bakoitza hartzen den iturriak dira; horietatik kanpo
    lortutakoa kortxete artean doa.
  en: >-
    Preferred source and prescribed sources. The preferred (or chief) source has priority for the description: it
    includes the title and is usually the fullest. Prescribed sources are those from which each area or element is
    taken; data from outside them is bracketed.
  terms: >-
    definición, qué es, diferencia, definizioa, zer da, definition, difference, què és, font preferida, fonts
    prescrites, font principal d'informació, definició
  asked: >-
    ¿En qué se diferencian fuente preferida y prescrita? Zertan bereizten dira iturri hobetsia eta agindutakoa? En
    què es diferencien font preferida i prescrita?
- id: glossary-formats
  section: "Appendix E"
  link: 28fec4fc-96315aa3-916
  tags: ["300", "254"]
  es: >-
    Formato. En general, la presentación física del recurso. En recursos electrónicos, cómo se organizan los datos. En
    libro antiguo, las páginas impuestas en cada forma (la composición que imprime una cara del pliego): dos en folio,
    cuatro en cuarto, ocho en octavo. En música, partitura, partes, etc.
  eu: >-
    Formatua. Oro har, baliabidearen aurkezpen fisikoa. Baliabide elektronikoetan, datuak nola antolatzen diren.
    Liburu zaharretan, forma bakoitzean (pleguaren alde bat inprimatzen duen konposizioa) jarritako orrialdeak: bi
    folioan, lau laurdenean, zortzi zortzirenean. Musikan, partitura, parteak eta abar.
  en: >-
    Format. In general, a resource's physical presentation. For electronic resources, how the data are arranged. For
    older books, the pages imposed in each forme (the type that prints one side of a sheet): two in folio, four in
    quarto, eight in octavo. For music, score, parts and so on.
  terms: >-
    definición, qué es, formato bibliográfico, 4º, 8º, zer da, què és, format bibliogràfic, forma tipogràfica, format
    musical, definició
  asked: >-
    ¿Qué significa que un libro es en folio o en octavo? Zer esan nahi du liburua foliokoa izateak? Què vol dir que
    un llibre és en foli o en octau?
- id: glossary-leaf-sheet-merger
  section: "Appendix E"
  link: 250cd45e-f71c92d7-1226
  tags: ["300"]
  es: >-
    Hoja, pliego, fotogramas y fusión. Una hoja tiene dos páginas, una por cara, aunque estén en blanco. En libro
    antiguo, el pliego es el papel que cubre la forma. Los fotogramas son horizontales (modo cómic) con la base
    paralela al borde, y verticales (cine) si es perpendicular. Fusión: unión de recursos continuados en uno nuevo.
  eu: >-
    Orria, plegua, fotogramak eta bat-egitea. Orri batek bi orrialde ditu, alde bakoitzean bat, zuri egon arren.
    Liburu zaharretan, plegua forma estaltzen duen papera da. Fotogramak horizontalak dira (komiki-sistema) oinarria
    ertzarekiko paraleloa bada, eta bertikalak (zine-sistema) perpendikularra bada. Bat-egitea: baliabide jarraituak
    berri batean elkartzea.
  en: >-
    Leaf, sheet, frames and merger. A leaf has two pages, one on each side, even if blank. In older books a sheet is
    the paper that covers the forme. Frames are in comic mode with their base parallel to the edge, and cine mode if
    perpendicular. Merger: continuing resources joining into a new one.
  terms: >-
    definición, diferencia entre hoja y página, microfilme, zer da, què és, full, pàgina, fotogrames horitzontals,
    fusió, definició
  asked: >-
    ¿Qué es un pliego y qué una hoja? Zer da plegua eta zer orria? Què és un plec i què un full?
- id: glossary-illustration-impression
  section: "Appendix E"
  link: 25e65192-fa3c1b44-1108
  tags: ["300", "250"]
  es: >-
    Ilustración, color, impresión, impresor. Ilustración es toda representación gráfica; es en color si tiene alguno
    que no sea negro, blanco o gris. Una impresión son los ejemplares de una edición producidos de una vez. El
    impresor imprime, a diferencia del editor, que publica, y del librero, que vende.
  eu: >-
    Irudia, kolorea, inprimaldia, inprimatzailea. Irudia edozein irudikapen grafiko da; koloretakoa da beltza, zuria
    edo grisa ez den koloreren bat badu. Inprimaldia edizio batetik aldi berean ekoitzitako aleak dira.
    Inprimatzaileak inprimatu egiten du; argitaratzaileak, argitaratu, eta liburu-saltzaileak, saldu.
  en: >-
    Illustration, colour, impression, printer. An illustration is any graphic representation; it is coloured if it has
    any colour but black, white or grey. An impression is the copies of an edition produced at one time. The printer
    prints, unlike the publisher, who issues, and the bookseller, who sells.
  terms: >-
    definición, qué cuenta como color, escala de grises, definizioa, zer da, definition, greyscale, què és,
    il·lustració en color, impressió, impressor, escala de grisos
  asked: >-
    ¿Una imagen en grises cuenta como en color? Grisezko irudia koloretakoa da? Una imatge en grisos compta com a
    color?
- id: glossary-standard-numbers
  section: "Appendix E"
  link: 2ff77cb1-5c84bf34-908
  tags: ["020", "022", "024"]
  es: >-
    ISBN, ISMN, ISRC, ISSN e iteración. El ISBN identifica un libro (ISO 2108); el ISMN, música impresa (ISO 10957);
    el ISRC, una grabación sonora o vídeo musical (ISO 3901); el ISSN, de ocho dígitos, un recurso continuado (ISO
    3297). Iteración es cada estado de un recurso integrable.
  eu: >-
    ISBN, ISMN, ISRC, ISSN eta iterazioa. ISBNak liburu bat identifikatzen du (ISO 2108); ISMNak, musika inprimatua
    (ISO 10957); ISRCak, soinu-grabazio edo musika-bideo bat (ISO 3901); ISSNak, zortzi digitukoak, baliabide jarraitu
    bat (ISO 3297). Iterazioa baliabide integragarri baten egoera bakoitza da.
  en: >-
    ISBN, ISMN, ISRC, ISSN and iteration. The ISBN identifies a book (ISO 2108); the ISMN, printed music (ISO 10957);
    the ISRC, a sound or music video recording (ISO 3901); the eight-digit ISSN, a continuing resource (ISO 3297). An
    iteration is each instance of an integrating resource.
  terms: >-
    definición, qué es, qué significa, definizioa, zer da, definition, stands for, què és, número internacional
    normalitzat, iteració, vuit dígits, definició
  asked: >-
    ¿Qué identifica cada uno: ISBN, ISSN, ISMN? Zer identifikatzen du bakoitzak: ISBN, ISSN, ISMN? Què identifica
    cadascun: ISBN, ISSN, ISMN?
- id: glossary-plate
  section: "Appendix E"
  link: ce17e389-b813ff9f-466
  tags: ["300"]
  es: >-
    Lámina. Es una hoja con ilustraciones, con o sin texto explicativo, que no pertenece a los preliminares, a la
    secuencia principal ni a los cuadernos de texto. En libro antiguo está siempre impresa con técnica no tipográfica
    y puede llevar solo texto grabado. La lámina didáctica es una imagen con preguntas o explicaciones, a menudo al
    dorso.
  eu: >-
    Lamina. Irudiak dituen orria da, azalpen-testuarekin edo gabe, atarikoetakoa, segida nagusikoa edo
    testu-koadernoetakoa ez dena. Liburu zaharretan beti teknika ez-tipografikoz inprimatuta dago, eta testu grabatua
    bakarrik izan dezake. Lamina didaktikoa galderak edo azalpenak dituen irudia da, sarritan atzealdean.
  en: >-
    Plate. A leaf of illustrations, with or without explanatory text, that is not part of the preliminaries, the main
    sequence or the text gatherings. In older books it is always printed by a non-letterpress technique and may carry
    only engraved text. A study print is a picture with questions or explanations, often on the back.
  terms: >-
    definición, qué es, diferencia entre lámina e ilustración, definizioa, zer da, definition, difference, què és una
    làmina, definició, full, il·lustració, gravat
  asked: >-
    ¿Cuándo una página de fotos cuenta como lámina? Noiz da lamina argazki-orri bat? Quan una pàgina de fotos compta
    com a làmina?
- id: glossary-statements
  section: "Appendix E"
  link: 639592a3-29ecfe1b-1181
  tags: ["245", "250", "300", "490"]
  es: >-
    Menciones y material anejo. Mención de responsabilidad: la transcrita del recurso sobre quienes crean o ejecutan
    su contenido. De edición: la que indica que pertenece a una edición. De serie: identifica la serie y la numeración
    en ella. Material anejo: el publicado con el recurso para usarse con él.
  eu: >-
    Aipuak eta material gehigarria. Erantzukizunaren aipua: edukia sortu edo gauzatzen dutenei buruz baliabidetik
    transkribatua. Edizioarena: edizio batekoa dela adierazten duena. Seriearena: seriea eta hango zenbakia
    identifikatzen ditu. Material gehigarria: baliabidearekin argitaratua, harekin erabiltzeko.
  en: >-
    Statements and accompanying material. Statement of responsibility: one transcribed from the resource about those
    who create or perform its content. Edition statement: shows that it belongs to an edition. Series statement:
    identifies the series and the numbering in it. Accompanying material: issued with the resource for use with it.
  terms: >-
    definición, qué es, qué se entiende por, zer da, meaning, què és, menció de responsabilitat, edició, col·lecció,
    material d'acompanyament
  asked: >-
    ¿Qué significa «mención» en la ISBD? Zer esan nahi du «aipamena» ISBDn? Què vol dir «menció» a la ISBD?
- id: glossary-microforms-notated-music
  section: "Appendix E"
  link: 92993c62-b04a57cd-841
  tags: ["300"]
  es: >-
    Microformas, mural y música notada. Microforma: imágenes que solo se leen ampliadas. Microficha: hoja de película
    con microfotografías en filas y columnas; si es opaca, microopaco. Mural: hoja opaca para exponer datos. Música
    notada: la destinada a leerse, incluidos métodos, estudios, ejercicios y facsímiles de manuscritos.
  eu: >-
    Mikroformak, horma-irudia eta musika idatzia. Mikroforma: handituta baino irakurri ezin diren irudiak. Mikrofitxa:
    mikroargazkiak lerro eta zutabetan dituen film-orria; opakua bada, mikroopakua. Horma-irudia: datuak erakusteko
    orri opakua. Musika idatzia: irakurtzeko dena, metodoak, estudioak, ariketak eta eskuizkribuen faksimileak barne.
  en: >-
    Microforms, wallchart and notated music. Microform: images readable only when enlarged. Microfiche: a sheet of
    film with microphotographs in rows and columns; if opaque, a microopaque. Wallchart: an opaque sheet for
    displaying data. Notated music: music meant to be read, including tutors, studies, exercises and facsimiles of
    manuscripts.
  terms: >-
    definición, qué es, música impresa, zer da, què és, microfitxa, microforma, música notada, microcòpia opaca,
    definició
  asked: >-
    ¿Qué se entiende por música notada o por microopaco? Zer da musika idatzia edo mikroopakua? Què s'entén per
    música notada o microforma?
- id: glossary-label-and-plate-numbers
  section: "Appendix E"
  link: 8208cce7-798c093e-1333
  tags: ["028"]
  es: >-
    Sello y números de catálogo, editor y plancha. El sello es la marca comercial de un editor o productora, y el
    número de catálogo, el que asigna a una grabación. En música, el número de editor suele ir en la portada y sirve
    para pedidos; el de plancha, al pie de las páginas, identifica las planchas.
  eu: >-
    Zigilua eta katalogo-, argitaratzaile- eta xafla-zenbakiak. Zigilua argitaratzaile edo ekoiztetxe baten
    merkataritza-marka da, eta katalogo-zenbakia, grabazio bati ematen diona. Musikan, argitaratzailearen zenbakia
    atarian egon ohi da eta eskaeretarako balio du; xaflarenak, orrialdeen oinean, xaflak identifikatzen ditu.
  en: >-
    Label name and catalogue, publisher's and plate numbers. A label name is a publisher's or production company's
    brand, and the catalogue number is what it assigns to a recording. In music the publisher's number is usually on
    the title page and serves for ordering; the plate number, at the foot of the pages, identifies the plates.
  terms: >-
    definición, diferencia, discográfica, partitura, zer da, què és, nom comercial, número de planxa, número de
    l'editor, número de catàleg
  asked: >-
    ¿En qué se distingue el número de plancha del de editor? Zertan bereizten dira xafla-zenbakia eta editorearena?
    En què es distingeix el número de planxa del d'editor?
- id: glossary-scores
  section: "Appendix E"
  link: e20335b8-33abe0dd-1432
  tags: ["254", "300"]
  materials: [score]
  es: >-
    Tipos de partitura. La partitura muestra todas las partes alineadas; una obra para un solo instrumento o voz no lo
    es. La particella es de un intérprete. La de bolsillo es reducida, no para ejecutar; la de coro omite los
    instrumentos; el guion da las partes principales; la reducida, todas en pocos pentagramas.
  eu: >-
    Partitura motak. Partiturak ahots guztiak lerrokatuta erakusten ditu; instrumentu edo ahots bakarreko lana ez da
    partitura. Partizela interprete batena da. Poltsikokoa txikia da, ez jotzeko; abesbatzarenak instrumentuak kentzen
    ditu; gidoiak ahots nagusiak ematen ditu; murriztuak, denak pentagrama gutxitan.
  en: >-
    Types of score. A score shows all parts aligned; a work for one instrument or voice is not a score. A part is for
    one performer. A miniature score is small, not for performance; a chorus score omits the instruments; a condensed
    score gives the main parts; a close score, all on few staves.
  terms: >-
    definición, qué es, partitura de estudio, definizioa, zer da, definition, study score, què és, partitura de
    butxaca, particel·la, partitura de cor, partitura guió
  asked: >-
    ¿Una pieza para piano solo se llama partitura? Piano hutserako pieza partitura da? Una peça per a piano sol es
    diu partitura?
- id: glossary-film-frequency-broadsheet
  section: "Appendix E"
  link: 6e182548-fb0bf852-863
  tags: ["300", "310"]
  es: >-
    Película, periodicidad y hoja suelta. La película en bucle tiene los extremos unidos para proyectarse sin parar.
    Periodicidad: intervalo con que salen los números de una seriada o las actualizaciones. El pliego u hoja suelta se
    imprime por una cara para leerse desplegado, como bandos, octavillas y hojas de canciones.
  eu: >-
    Filma, maiztasuna eta orri soltea. Film amaigabeak muturrak lotuta ditu, etengabe proiektatzeko. Maiztasuna:
    seriatu baten zenbakiak edo eguneratzeak zenbatean behin ateratzen diren. Orri soltea alde batetik inprimatzen da,
    zabalik irakurtzeko: bandoak, esku-orriak eta bertso-paperak, adibidez.
  en: >-
    Film, frequency and broadsheet. A film loop has its ends joined for continuous showing. Frequency: the interval at
    which a serial's issues or updates appear. A broadsheet is printed on one side to be read unfolded, such as
    proclamations, handbills and ballad sheets.
  terms: >-
    definición, qué es, pasquín, zer da, broadside, què és, plec solt, pel·lícula en bucle, periodicitat, definició
  asked: >-
    ¿Qué es una película en bucle o un pliego suelto? Zer da begiztako filma edo orri soltea? Què és una pel·lícula
    en bucle o un full solt?
- id: glossary-title-page
  section: "Appendix E"
  link: ec6ce4c0-9634187d-1092
  tags: ["245"]
  es: >-
    Portada, anteportada y preliminares. La portada es la página inicial con la información más completa; la analítica
    es la de una monografía o parte dentro de un conjunto. La anteportada es el recto que la precede, con el título.
    Preliminares: portadas o sustituto, sus versos y las páginas anteriores.
  eu: >-
    Portada, aurreportada eta atarikoak. Portada informazio osoena duen hasierako orrialdea da; analitikoa, multzo
    baten barruko monografia edo zati batena. Aurreportada haren aurreko orriaren aurrealdea da, izenburuarekin.
    Atarikoak: portadak edo ordezkoa, haien atzealdeak eta aurreko orrialdeak.
  en: >-
    Title page, half title and preliminaries. The title page is the opening page with the fullest information; an
    analytical one belongs to a monograph or part within a set. The half title is the recto before it, bearing the
    title. Preliminaries: title pages or substitute, their versos and the preceding pages.
  terms: >-
    definición, qué es, portadilla, definizioa, zer da, definition, meaning, què és, portadella, preliminars, portada
    analítica, portada de la col·lecció
  asked: >-
    ¿Qué páginas cuentan como preliminares? Zein orri dira atarikoak? Quines pàgines compten com a preliminars? Què
    és la portadella?
- id: glossary-producers
  section: "Appendix E"
  link: ab6eb925-ecf49088-1082
  tags: ["245", "260", "508"]
  es: >-
    Productor. En grabaciones sonoras, quien responde de lo técnico y a veces de lo creativo. En cine, quien tiene la
    responsabilidad general de que la película se haga. En recursos electrónicos, la persona o entidad que financia o
    administra los procesos que los hacen posibles.
  eu: >-
    Ekoizlea. Soinu-grabazioetan, alde teknikoaren eta batzuetan sormenaren arduraduna. Zineman, filma egitearen
    ardura orokorra duena. Baliabide elektronikoetan, haiek sortzeko prozesuak finantzatzen edo administratzen dituen
    pertsona edo erakundea.
  en: >-
    Producer. For sound recordings, the person with technical and sometimes creative responsibility. For films, the
    one with overall responsibility for getting the film made. For electronic resources, the person or body that funds
    or administers the processes that bring them about.
  terms: >-
    definición, qué es, producción, zer da, meaning, què és, productor, enregistrament sonor, pel·lícula, definició
  asked: >-
    ¿A quién se llama productor en un disco o en cine? Nori esaten zaio ekoizle diskoan edo zineman? A qui es diu
    productor en un disc o al cinema?
- id: glossary-serial
  section: "Appendix E"
  link: 1b6400f6-5d48ee1e-783
  tags: ["LDR"]
  materials: [serial, book]
  es: >-
    Publicación seriada. Es un recurso continuado que sale en números o partes sucesivas, normalmente numeradas, sin
    final previsto: revistas, diarios, informes anuales, directorios periódicos y series de monografías. «Publicado
    con» designa recursos que el editor saca juntos.
  eu: >-
    Argitalpen seriatua. Segidako zenbaki edo zatitan, normalean zenbakituta eta aurreikusitako amaierarik gabe
    ateratzen den baliabide jarraitua da: aldizkariak, egunkariak, urteko txostenak, aldizkako direktorioak eta
    monografia-serieak. «Honekin argitaratua» argitaratzaileak batera ateratzen dituen baliabideei dagokie.
  en: >-
    Serial. A continuing resource issued in successive, usually numbered issues or parts, with no planned end:
    journals, newspapers, annual reports, periodic directories and monographic series. "Issued with" denotes resources
    the publisher brings out together.
  terms: >-
    definición, qué es, publicación periódica, seriada o monografía, zer da, definition, periodical, què és,
    publicació seriada, informes anuals, publicat amb, definició, bilduma
  asked: >-
    ¿Una memoria anual es una publicación seriada? Urteko txostena aldizkako argitalpena da? Una memòria anual és
    una publicació en sèrie?
- id: glossary-resource-gathering
  section: "Appendix E"
  link: e30ad663-02ec5c60-1448
  tags: []
  es: >-
    Recurso y cuaderno. Recurso: unidad, tangible o no, con contenido intelectual o artístico, que es base de una
    descripción. El audiovisual combina sonido e imagen; el cartográfico representa la Tierra u otro cuerpo celeste
    (mapas, globos, atlas, fotografías aéreas). Cuaderno: en libro antiguo, pliegos doblados y metidos unos en otros.
  eu: >-
    Baliabidea eta koadernoa. Baliabidea: eduki intelektual edo artistikoa duen unitatea, ukigarria edo ez,
    deskribapen baten oinarri dena. Ikus-entzunezkoak soinua eta irudia batzen ditu; kartografikoak Lurra edo beste
    astro bat irudikatzen du (mapak, globoak, atlasak, aireko argazkiak). Koadernoa: liburu zaharretan, tolestu eta
    elkarren barruan sartutako pleguak.
  en: >-
    Resource and gathering. Resource: a unit, tangible or not, with intellectual or artistic content, that is the
    basis of a description. An audiovisual one combines sound and image; a cartographic one represents the Earth or
    another celestial body (maps, globes, atlases, aerial photographs). Gathering: in older books, sheets folded one
    inside another.
  terms: >-
    definición, qué es, documento, cuadernillo, zer da, què és, recurs, recurs cartogràfic, quadern, audiovisual,
    definició
  asked: >-
    ¿A qué llama «recurso» la ISBD? Zeri esaten dio «baliabide» ISBDk? A què anomena «recurs» la ISBD?
- id: glossary-continuing-electronic
  section: "Appendix E"
  link: aa6412a8-12cd93a5-1176
  tags: ["LDR"]
  materials: [serial, computer]
  es: >-
    Recurso continuado y recurso electrónico. El continuado se publica en el tiempo sin final previsto: seriadas e
    integrables. El electrónico es material controlado por ordenador: datos, programas o ambos. Los juguetes
    programados y las calculadoras quedan fuera de la ISBD.
  eu: >-
    Baliabide jarraitua eta baliabide elektronikoa. Jarraitua denboran zehar argitaratzen da, aurreikusitako
    amaierarik gabe: seriatuak eta integragarriak. Elektronikoa ordenagailuz kontrolatutako materiala da: datuak,
    programak edo biak. Jostailu programatuak eta kalkulagailuak ISBDtik kanpo daude.
  en: >-
    Continuing resource and electronic resource. A continuing resource is issued over time with no planned end:
    serials and integrating resources. An electronic resource is computer-controlled material: data, programs or both.
    Programmed toys and calculators are outside the ISBD.
  terms: >-
    definición, qué es, recurso continuo, definizioa, zer da, definition, meaning, què és, recurs continu, recurs
    electrònic, dades i programes, definició, aldizkako argitalpena
  asked: >-
    ¿Qué se entiende por recurso continuado? Zer da baliabide jarraitua? Què s'entén per recurs continu o
    electrònic?
- id: glossary-integrating-monograph
  section: "Appendix E"
  link: 9e56fa31-9b2cb490-989
  tags: ["LDR"]
  es: >-
    Recurso integrable y monografía. El integrable cambia con actualizaciones que se funden en el conjunto, como las
    hojas sustituibles o un sitio web; puede ser finito o continuado. Una monografía está completa en una parte o se
    completará en un número finito de ellas.
  eu: >-
    Baliabide integragarria eta monografia. Integragarria multzoan txertatzen diren eguneratzeen bidez aldatzen da,
    orri ordezkagarriak edo webgune bat bezala; mugatua edo jarraitua izan daiteke. Monografia zati batean osorik dago
    edo zati kopuru mugatu batean osatuko da.
  en: >-
    Integrating resource and monograph. An integrating resource changes through updates merged into the whole, like
    updating loose-leafs or a website; it may be finite or continuing. A monograph is complete in one part or will be
    completed in a finite number of parts.
  terms: >-
    definición, qué es, recurso integrado, definizioa, zer da, definition, meaning, què és, recurs integrant, recurs
    monogràfic, fulls solts actualitzables, lloc web
  asked: >-
    ¿Una web que se actualiza qué tipo de recurso es? Eguneratzen den webgunea zer baliabide mota da? Un web que
    s'actualitza és un recurs integrant?
- id: glossary-older-multipart-multimedia
  section: "Appendix E"
  link: 344e2ccf-87394be3-955
  tags: []
  materials: [early]
  es: >-
    Libro antiguo, obra en partes y multimedia. Es antiguo lo producido antes de la imprenta mecánica del siglo XIX.
    La monografía en varias partes tiene un número finito de ellas, concebidas como unidad. Un multimedia reúne dos o
    más soportes sin que ninguno sea el principal.
  eu: >-
    Liburu zaharra, zati anitzeko lana eta multimedia. Zaharra da XIX. mendeko inprenta mekanikoaren aurretik
    ekoitzitakoa. Zati anitzeko monografiak zati kopuru mugatua du, unitate gisa pentsatuak. Multimediak bi euskarri
    edo gehiago biltzen ditu, bat ere nagusi izan gabe.
  en: >-
    Older book, multipart work and multimedia. An older resource is one produced before nineteenth-century machine
    printing. A multipart monograph has a finite number of parts conceived as a unit. A multimedia resource combines
    two or more media, none of them the main one.
  terms: >-
    definición, hasta qué año es fondo antiguo, kit, definizioa, noiz arte da zaharra, definition, hand-press, què és,
    recurs monogràfic antic, llibre antic, recurs multimèdia, més d'una part
  asked: >-
    ¿Qué considera la ISBD libro antiguo o multimedia? Zer da liburu zaharra edo multimedia ISBDrentzat? Què es
    considera recurs antic o multimèdia?
- id: glossary-reprint-facsimile
  section: "Appendix E"
  link: 508ad1b9-89bc3ac4-809
  tags: ["250", "534"]
  es: >-
    Reimpresión y facsímil. Una reimpresión sale de la misma matriz que una impresión anterior, o reproduce su texto
    lo más exactamente posible. Un facsímil es una nueva edición cuya parte principal reproduce exactamente las
    páginas de otra, normalmente de otro editor y con portada propia.
  eu: >-
    Berrinprimaketa eta faksimilea. Berrinprimaketa aurreko inprimaldi baten matrize beretik ateratzen da, edo haren
    testua ahalik eta zehatzen erreproduzitzen du. Faksimilea edizio berria da, zati nagusian beste baten orrialdeak
    zehatz erreproduzitzen dituena, normalean beste argitaratzaile batena eta portada propioarekin.
  en: >-
    Reprint and facsimile. A reprint or reissue comes from the same master as an earlier impression, or reproduces its
    text as exactly as possible. A facsimile is a new edition whose main part exactly reproduces another's pages,
    usually from a different publisher and with its own title page.
  terms: >-
    definición, qué es, diferencia entre edición y reimpresión, definizioa, zer da, definition, difference, què és,
    reimpressió, reproducció facsímil, còpia mestra, definició
  asked: >-
    ¿En qué se distingue un facsímil de una reimpresión? Zertan bereizten dira faksimilea eta berrinprimaketa? En
    què es distingeix un facsímil d'una reimpressió?
- id: glossary-section-series-initialism
  section: "Appendix E"
  link: bcc16d9f-4c58c10f-1372
  tags: ["245", "362"]
  es: >-
    Sección, serie numérica, siglas y resolución. Sección: parte, por lo general temática, de un grupo de recursos con
    título común. «Serie» designa también una secuencia numerada dentro de una revista (2.ª serie). Siglas: iniciales
    de un nombre. Resolución: precisión de un mapa o unidad mínima de una imagen digital.
  eu: >-
    Atala, zenbaki-seriea, siglak eta bereizmena. Atala: izenburu komuna duen baliabide-talde baten zatia, gehienetan
    gai batekoa. «Serie» aldizkari baten barruko segida zenbakitua ere bada (2. seriea). Siglak: izen baten inizialak.
    Bereizmena: mapa baten zehaztasuna edo irudi digital baten unitate txikiena.
  en: >-
    Section, numbered series, initialism and resolution. Section: a part, usually topical, of a group of resources
    with a common title. "Series" also means a numbered sequence within a serial (2nd series). Initialism: the
    initials of a name. Resolution: a map's accuracy or the smallest unit of a digital image.
  terms: >-
    definición, qué es, segunda época, píxel, zer da, què és, secció, sèrie, sigles, resolució, definició
  asked: >-
    ¿Qué se entiende por sección de una publicación? Zer da argitalpen baten atala? Què s'entén per secció d'una
    publicació?
- id: glossary-subseries-substitute-supplement
  section: "Appendix E"
  link: e52b4665-c3f7a084-1067
  tags: []
  es: >-
    Signatura, subserie, sustituto de portada, suplemento. La signatura marca al pie cada cuaderno. La subserie es una
    serie dentro de otra. El sustituto de portada es la parte que da sus datos cuando falta (cubierta, cabecera,
    colofón). El suplemento completa, actualiza o continúa un recurso principal.
  eu: >-
    Signatura, azpiseriea, portadaren ordezkoa, gehigarria. Signaturak koaderno bakoitza markatzen du oinean.
    Azpiseriea beste baten barruko seriea da. Portadaren ordezkoa hura falta denean haren datuak ematen dituen zatia
    da (azala, mantxeta, kolofoia). Gehigarriak baliabide nagusi bat osatzen, eguneratzen edo jarraitzen du.
  en: >-
    Signature, subseries, title page substitute, supplement. A signature marks each gathering at the foot. A subseries
    is a series within another. A title page substitute is the part giving its data when it is lacking (cover,
    masthead, colophon). A supplement completes, updates or continues a main resource.
  terms: >-
    definición, qué es, subcolección, definizioa, zer da, definition, meaning, què és, subcol·lecció, substitut de la
    portada, suplement, definició, bilduma
  asked: >-
    ¿Qué es una subserie o un sustituto de portada? Zer da azpisaila edo portadaren ordezkoa? Què és una
    subcol·lecció o un substitut de portada?
- id: glossary-medium-carrier
  section: "Appendix E"
  link: 2ee763e4-942057c7-895
  tags: ["300", "337"]
  es: >-
    Medio y soporte físico. El medio es el material que transmite la información: papel, película, cinta, disco
    óptico. El soporte físico es aquello donde se almacena, con la carcasa que forma parte de él (casete, cartucho);
    el contenedor, en cambio, es separable. Teledetección: toma de datos sin contacto con el objeto.
  eu: >-
    Bitartekoa eta euskarri fisikoa. Bitartekoa informazioa helarazten duen materiala da: papera, filma, zinta, disko
    optikoa. Euskarri fisikoa hura gordetzen duena da, bere zati den karkasa barne (kasetea, kartutxoa); edukiontzia,
    berriz, banagarria da. Teledetekzioa: datuak objektua ukitu gabe hartzea.
  en: >-
    Medium and physical carrier. The medium is the material that conveys information: paper, film, tape, optical disc.
    The physical carrier is what stores it, with any casing integral to it (cassette, cartridge); a container, by
    contrast, is separable. Remote sensing: gathering data without contact with the object.
  terms: >-
    definición, qué es, diferencia, zer da, meaning, què és, suport, suport físic, teledetecció, definició
  asked: >-
    ¿Es lo mismo el soporte que el contenedor? Euskarria eta edukiontzia gauza bera dira? És el mateix el suport que
    el contenidor?
- id: glossary-generic-term-issue
  section: "Appendix E"
  link: f948259b-1a710ffc-1526
  tags: []
  es: >-
    Término genérico, texto contrapuesto, emisión. Es genérico el término que indica tipo, género o periodicidad
    (boletín, anales, informe) o una forma musical. En el texto contrapuesto, dos textos invertidos empiezan en
    cubiertas opuestas. Una emisión son los ejemplares de una edición planificados como unidad distinta, por ejemplo
    con nueva portada.
  eu: >-
    Termino generikoa, testu kontrajarria, emisioa. Generikoa da mota, generoa edo maiztasuna (buletina, urtekaria,
    txostena) edo musika-forma bat adierazten duen terminoa. Testu kontrajarrian, bi testu alderantzikatu aurkako
    azaletan hasten dira. Emisioa unitate bereizi gisa planifikatutako edizio bateko aleak dira, adibidez portada
    berriarekin.
  en: >-
    Generic term, tête-bêche, issue. A generic term shows kind, genre or frequency (bulletin, annals, report) or a
    musical form. In a tête-bêche, two texts inverted to each other start at opposite covers. An issue is the copies
    of an edition planned as a distinct unit, for example with a new title page.
  terms: >-
    definición, qué es un título genérico, definizioa, zer da, definition, meaning, què és, terme genèric, text
    contraposat, tirada, butlletí, definició
  asked: >-
    ¿Qué se entiende por título genérico o por emisión? Zer da izenburu generikoa edo jaulkipena? Què s'entén per
    terme genèric o per emissió?
- id: glossary-alternative-key-collective
  section: "Appendix E"
  link: 49783fd5-2097f54e-1301
  tags: ["245", "222"]
  es: >-
    Título alternativo, clave, colectivo y común. El alternativo es la segunda parte del título propio, unida por «o».
    El clave es el nombre único ligado al ISSN. El colectivo abarca varias obras de un recurso. El común lo comparte
    un grupo de recursos, además de sus títulos de sección.
  eu: >-
    Izenburu alternatiboa, gakoa, kolektiboa eta komuna. Alternatiboa izenburu nagusiaren bigarren zatia da, «edo»
    bidez lotua. Gakoa ISSNari lotutako izen bakarra da. Kolektiboak baliabide bateko hainbat lan hartzen ditu. Komuna
    baliabide multzo batek partekatzen du, sail-izenburuez gain.
  en: >-
    Alternative, key, collective and common title. An alternative title is the second part of the title proper, joined
    by "or". The key title is the unique name tied to the ISSN. A collective title covers several works in a resource.
    A common title is shared by a group of resources, besides their section titles.
  terms: >-
    definición, qué es, tipos de título, definizioa, zer da, definition, meaning, què és, títol alternatiu, títol
    clau, títol col·lectiu, títol comú
  asked: >-
    ¿En qué se diferencian título colectivo y título común? Zertan bereizten dira izenburu kolektiboa eta komuna? En
    què es diferencien títol col·lectiu i títol comú?
- id: glossary-docket-section-titles
  section: "Appendix E"
  link: 80837539-26d43f3f-778
  tags: ["245", "246"]
  es: >-
    Título de expediente y de sección. El de expediente resume el contenido en el exterior o la etiqueta de un
    documento que se archiva plegado. El de sección distingue una parte de un grupo con título común y depende siempre
    de este. «Segunda serie» es título de sección si coexiste con otras; si marca un cambio de numeración, es
    numeración.
  eu: >-
    Espediente- eta atal-izenburua. Espedientearenak edukia laburtzen du, tolestuta artxibatzen den dokumentuaren
    kanpoaldean edo etiketan. Atalarenak izenburu komuna duen talde baten zatia bereizten du, eta beti haren menpe
    dago. «Bigarren seriea» atal-izenburua da beste batzuekin batera badago; zenbakitze-aldaketa adierazten badu,
    zenbakitzea da.
  en: >-
    Docket title and section title. A docket title sums up the content on the outside or label of a document filed
    folded. A section title distinguishes one part of a group with a common title and always depends on it. "Second
    series" is a section title if it runs alongside others; if it marks a change of numbering, it is numbering.
  terms: >-
    definición, qué es, serie A, legajo, zer da, què és, títol de secció, títol de l'expedient, segona sèrie,
    definició
  asked: >-
    ¿Cómo se llama el rótulo exterior de un documento doblado? Nola deitzen da agiri tolestuaren kanpoko izenburua?
    Com es diu el rètol exterior d'un document plegat?
- id: glossary-dependent-caption-parallel
  section: "Appendix E"
  link: 3f2d6270-00727a49-751
  tags: ["245"]
  es: >-
    Título dependiente, independiente, de partida y paralelo. El dependiente no basta para identificar el recurso sin
    el común; el independiente, sí. El de partida encabeza la primera página de texto. El paralelo equivale al propio
    en otra lengua o escritura, en la fuente preferida.
  eu: >-
    Mendeko izenburua, independentea, hasierakoa eta paraleloa. Mendekoa ez da nahikoa baliabidea komunik gabe
    identifikatzeko; independentea, bai. Hasierakoa testuaren lehen orrialdearen buruan dago. Paraleloa nagusiaren
    baliokidea da beste hizkuntza edo idazkera batean, iturri hobetsian.
  en: >-
    Dependent, independent, caption and parallel title. A dependent title cannot identify the resource without the
    common title; an independent one can. A caption title heads the first page of text. A parallel title is the title
    proper's equivalent in another language or script, on the preferred source.
  terms: >-
    definición, qué es, tipos de título, definizioa, zer da, definition, meaning, què és, títol dependent, títol
    independent, títol inicial, títol paral·lel
  asked: >-
    ¿Qué significa título dependiente o título de partida? Zer esan nahi du mendeko izenburuak? Què vol dir títol
    dependent o títol de partida?
- id: glossary-title-proper-transcribe
  section: "Appendix E"
  link: aa68dbba-b2ffd0b4-1049
  tags: ["245"]
  es: >-
    Título propio, variante y transcribir. El título propio es el nombre principal tal como figura en la fuente
    preferida: incluye el alternativo, no los paralelos ni el subtítulo. Variante es el no elegido como propio ni como
    subtítulo. Transcribir es copiar exactamente, salvo puntuación y mayúsculas.
  eu: >-
    Izenburu nagusia, aldaera eta transkribatzea. Izenburu nagusia baliabidearen izen nagusia da, iturri hobetsian
    agertzen den bezala: alternatiboa hartzen du, ez paraleloak ez azpititulua. Aldaera nagusitzat edo azpititulutzat
    aukeratu ez dena da. Transkribatzea zehatz kopiatzea da, puntuazioa eta letra larriak izan ezik.
  en: >-
    Title proper, variant title and transcribe. The title proper is the chief name as it appears on the preferred
    source: it includes an alternative title, not parallel titles or subtitles. A variant is one chosen as neither
    title proper nor subtitle. To transcribe is to copy exactly, except for punctuation and capitals.
  terms: >-
    definición, qué es, título propiamente dicho, definizioa, zer da, definition, meaning, què és, títol propi, títol
    variant, transcriure, definició
  asked: >-
    ¿Qué entra exactamente en el título propio? Zer sartzen da zehazki izenburu nagusian? Què entra exactament en el
    títol propi?
