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
- id: glossary-series-colophon
  section: "Appendix E"
  link: fab82967-07d87f1d-1293
  tags: ["490"]
  es: >-
    Serie y colofón. Una serie es un conjunto de recursos sucesivos, numerados o no, con título propio y otro
    colectivo; la principal contiene subseries. El colofón es la mención, normalmente al final, con datos de
    publicación o impresión y a veces el título.
  eu: >-
    Bilduma eta kolofoia. Bilduma segidako baliabideen multzoa da, zenbakituak edo ez, izenburu propioa eta beste
    kolektibo bat dituztenak; nagusiak azpibildumak ditu. Kolofoia argitalpen- edo inprimatze-datuak eta batzuetan
    izenburua dituen aipamena da, normalean amaieran.
  en: >-
    Series and colophon. A series is a group of successive resources, numbered or not, each with its own title and a
    collective one; a main series contains subseries. The colophon is the statement, usually at the end, with
    publication or printing details and sometimes the title.
  terms: >-
    definición, qué es una colección, se acabó de imprimir, definizioa, zer da, definition, meaning, què és, colofó,
    col·lecció, col·lecció principal, definició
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
- id: glossary-bound-with-body
  section: "Appendix E"
  link: 6dcadac2-ba2a56ca-1175
  tags: ["501"]
  es: >-
    Encuadernado con, entidad y entidad editora. «Encuadernado con» designa impresos reunidos tras publicarse, y es
    dato de ejemplar. Una entidad es una organización o grupo con nombre, incluidos congresos, exposiciones y ferias.
    La entidad editora auspicia la publicación, sea o no autora o editora comercial.
  eu: >-
    Batera koadernatua, erakundea eta erakunde argitaratzailea. «Honekin koadernatua» argitaratu ondoren bildutako
    inprimatuei dagokie, eta alearen datua da. Erakundea izena duen antolakunde edo taldea da, biltzarrak, erakusketak
    eta azokak barne. Erakunde argitaratzaileak argitalpena babesten du, egile edo argitaletxe komertzial izan ala ez.
  en: >-
    Bound with, corporate body and issuing body. "Bound with" denotes printed items gathered after publication, and is
    copy-specific. A corporate body is a named organisation or group, including conferences, exhibitions and fairs. An
    issuing body sponsors the publication, whether or not it is author or commercial publisher.
  terms: >-
    definición, qué es, volumen facticio, entidad corporativa, definizioa, definition, sammelband, què és, enquadernat
    amb, entitat corporativa, entitat editora, congressos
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
- id: glossary-plate
  section: "Appendix E"
  link: ce17e389-b813ff9f-466
  tags: ["300"]
  es: >-
    Lámina. Es una hoja con ilustraciones, con o sin texto explicativo, que no pertenece a los preliminares, a la
    secuencia principal ni a los cuadernos de texto. En libro antiguo está siempre impresa con técnica no tipográfica
    y puede llevar solo texto grabado.
  eu: >-
    Lamina. Irudiak dituen orria da, azalpen-testuarekin edo gabe, atarikoetakoa, segida nagusikoa edo
    testu-koadernoetakoa ez dena. Liburu zaharretan beti teknika ez-tipografikoz inprimatuta dago, eta testu grabatua
    bakarrik izan dezake.
  en: >-
    Plate. A leaf of illustrations, with or without explanatory text, that is not part of the preliminaries, the main
    sequence or the text gatherings. In older books it is always printed by a non-letterpress technique and may carry
    only engraved text.
  terms: >-
    definición, qué es, diferencia entre lámina e ilustración, definizioa, zer da, definition, difference, què és una
    làmina, definició, full, il·lustració, gravat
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
    Aldizkako argitalpena. Segidako zenbaki edo zatitan, normalean zenbakituta eta aurreikusitako amaierarik gabe
    ateratzen den baliabide jarraitua da: aldizkariak, egunkariak, urteko txostenak, aldizkako direktorioak eta
    monografia-bildumak. «Honekin argitaratua» argitaratzaileak batera ateratzen dituen baliabideei dagokie.
  en: >-
    Serial. A continuing resource issued in successive, usually numbered issues or parts, with no planned end:
    journals, newspapers, annual reports, periodic directories and monographic series. "Issued with" denotes resources
    the publisher brings out together.
  terms: >-
    definición, qué es, publicación periódica, seriada o monografía, zer da, definition, periodical, què és,
    publicació seriada, informes anuals, publicat amb, definició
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
    amaierarik gabe: aldizkakoak eta integragarriak. Elektronikoa ordenagailuz kontrolatutako materiala da: datuak,
    programak edo biak. Jostailu programatuak eta kalkulagailuak ISBDtik kanpo daude.
  en: >-
    Continuing resource and electronic resource. A continuing resource is issued over time with no planned end:
    serials and integrating resources. An electronic resource is computer-controlled material: data, programs or both.
    Programmed toys and calculators are outside the ISBD.
  terms: >-
    definición, qué es, recurso continuo, definizioa, zer da, definition, meaning, què és, recurs continu, recurs
    electrònic, dades i programes, definició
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
- id: glossary-subseries-substitute-supplement
  section: "Appendix E"
  link: e52b4665-c3f7a084-1067
  tags: []
  es: >-
    Signatura, subserie, sustituto de portada, suplemento. La signatura marca al pie cada cuaderno. La subserie es una
    serie dentro de otra. El sustituto de portada es la parte que da sus datos cuando falta (cubierta, cabecera,
    colofón). El suplemento completa, actualiza o continúa un recurso principal.
  eu: >-
    Signatura, azpibilduma, portadaren ordezkoa, gehigarria. Signaturak koaderno bakoitza markatzen du oinean.
    Azpibilduma beste baten barruko bilduma da. Portadaren ordezkoa hura falta denean haren datuak ematen dituen zatia
    da (azala, mantxeta, kolofoia). Gehigarriak baliabide nagusi bat osatzen, eguneratzen edo jarraitzen du.
  en: >-
    Signature, subseries, title page substitute, supplement. A signature marks each gathering at the foot. A subseries
    is a series within another. A title page substitute is the part giving its data when it is lacking (cover,
    masthead, colophon). A supplement completes, updates or continues a main resource.
  terms: >-
    definición, qué es, subcolección, definizioa, zer da, definition, meaning, què és, subcol·lecció, substitut de la
    portada, suplement, definició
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
