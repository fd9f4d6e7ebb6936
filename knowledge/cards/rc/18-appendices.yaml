manual: rc
chapter: Appendices and glossary
materials: [all]
cards:
- id: appendix-bible-groups
  section: "Appendix I"
  link: 47a3c916-3a263b0d-910
  tags: ["130"]
  es: >-
    Título uniforme de la Biblia y sus grandes partes. «Biblia» para la completa o con libros de ambos Testamentos;
    «Biblia. I. Z.» (Antiguo) y «Biblia. I. B.» (Nuevo) para un Testamento o varios de sus grupos. Grupos: Pentateukoa,
    Liburu historikoak, sapienciales, Liburu profetikoak, Ebanjelioak y Gutunak (Epístolas).
  eu: >-
    Bibliaren eta haren zati handien izenburu hautatua. «Biblia» osorako edo Itun bietako liburuak dituenerako; «Biblia.
    I. Z.» (Itun Zaharra) eta «Biblia. I. B.» (Itun Berria) Itun baterako edo haren multzo batzuetarako. Multzoak:
    Pentateukoa, historikoak, jakinduriazkoak, profetikoak, Ebanjelioak eta Gutunak.
  en: >-
    Uniform title of the Bible and its main parts. «Biblia» for the whole or books from both Testaments; «Biblia. I. Z.»
    (Old) and «Biblia. I. B.» (New) for one Testament or several of its groups. Groups: Pentateukoa, Liburu historikoak,
    wisdom books, Liburu profetikoak, Ebanjelioak (Gospels) and Gutunak (Epistles).
  terms: >-
    Nuevo Testamento, A.T., N.T., Evangelios, Pentateuco, Sagrada Escritura, Testamentu Berria, Bíblia, Nou Testament,
    Antic Testament, Evangelis, títol uniforme, Holy Scripture
- id: appendix-bible-subgroups
  section: "Appendix I"
  link: 71c8dbb9-43e08709-1047
  tags: ["130", "730"]
  es: >-
    Grupos menores de la Biblia y ediciones de dos libros. Hay títulos colectivos para Reyes, Crónicas, Esdras,
    Macabeos, profetas mayores y menores y las epístolas paulinas, pastorales, católicas, a Corintios, Tesalonicenses,
    Timoteo, de Pedro y de Juan. Con dos libros, entrada principal por el primero y secundaria por el segundo.
  eu: >-
    Bibliaren multzo txikiak eta bi liburuko edizioak. Izenburu orokorra dute Erregeek, Kronikek, Esdrasek, Makabearrek,
    profeta nagusi eta txikiek eta gutun-multzoek (Paulorenak, artzain-gutunak, katolikoak, Korintoarrei,
    Tesalonikarrei, Timoteori, Pedrorenak, Joanenak). Bi libururekin, sarrera nagusia lehenari eta bigarren mailakoa
    besteari.
  en: >-
    Smaller Bible groups and two-book editions. Collective titles exist for Kings, Chronicles, Ezra, Maccabees, major
    and minor prophets and the Pauline, pastoral, catholic, Corinthian, Thessalonian, Timothy, Peter and John epistles.
    With two books, main entry under the first and added entry under the second.
  terms: >-
    cartas de San Pablo, Evangelios y Hechos, título uniforme, San Pauloren gutunak, izenburu hautatua, Bíblia, cartes
    de sant Pau, profetes menors, dos llibres bíblics, títol uniforme, Gospels and Acts, uniform title
- id: appendix-bible-books
  section: "Appendix I"
  link: 90cf1b22-66da9804-828
  tags: ["130"]
  es: >-
    Título uniforme de un libro de la Biblia. «Biblia», el Testamento (I. Z. o I. B.) y el nombre vasco de la lista:
    Hasiera (Génesis), Irteera (Éxodo), Salmoak, Kohelet (Eclesiastés), Kantarik Ederrena (Cantar), Ebanjelioa Markosen
    arabera, Apostoluen Eginak (Hechos), Apokalipsia. Samuel I-II son Erregeak I-II; Paralipómenos, Kronikak.
  eu: >-
    Bibliako liburu baten izenburu hautatua. «Biblia», Ituna (I. Z. edo I. B.) eta zerrendako izena: Hasiera, Irteera,
    Salmoak, Kohelet, Kantarik Ederrena, Ebanjelioa Markosen arabera, Apostoluen Eginak, Apokalipsia. Samuel I-II
    liburuak Erregeak I-II dira; Paralipomena, Kronikak.
  en: >-
    Uniform title of one book of the Bible. «Biblia», the Testament (I. Z. or I. B.) and the listed Basque name: Hasiera
    (Genesis), Irteera (Exodus), Salmoak (Psalms), Kohelet (Ecclesiastes), Kantarik Ederrena (Song of Songs), Ebanjelioa
    Markosen arabera, Apostoluen Eginak (Acts), Apokalipsia. Samuel I-II are Erregeak I-II; Paralipomenon, Kronikak.
  terms: >-
    Salmos, Evangelio según San Juan, Apocalipsis, libros bíblicos en euskera, Job, Genesia, llibre de la Bíblia,
    Gènesi, Salms, Evangeli segons, títol uniforme, Gospel of Luke, Revelation
- id: appendix-bible-selections
  section: "Appendix I"
  link: 2ee143b1-dca51c00-965
  tags: ["130", "730"]
  es: >-
    Selecciones y pasajes de la Biblia. Tres o más fragmentos: título uniforme y «antologiak». Uno: el del libro, con
    capítulo y versículos. Dos: principal por el primero y secundaria por el segundo. Los pasajes muy conocidos
    (Padrenuestro, Diez Mandamientos, Miserere) entran por su nombre, con referencias desde el pasaje.
  eu: >-
    Bibliaren hautapenak eta pasarteak. Hiru zati edo gehiago: izenburu hautatua eta «antologiak». Bakarra: liburuarena,
    kapitulu eta bertsetekin. Bi: nagusia lehenari eta bigarren mailakoa besteari. Pasarte oso ezagunak (Gure Aita,
    Hamar Aginduak, Misererea) beren izenez sartzen dira, pasartetik erreferentziak eginda.
  en: >-
    Bible selections and passages. Three or more extracts: uniform title plus «antologiak». One: the book's, with
    chapter and verses. Two: main entry for the first and added for the second. Very well-known passages (Lord's Prayer,
    Ten Commandments, Miserere) enter under their name, with references from the passage.
  terms: >-
    antología bíblica, textos escogidos, Padre Nuestro, extractos, testu hautatuak, seleccions de la Bíblia, Parenostre,
    Deu Manaments, capítol i versicles, passatges, Bible excerpts, anthology
- id: appendix-bible-canons-language
  section: "Appendix I"
  link: 53ca466a-845fe5d2-1406
  tags: ["130"]
  es: >-
    Lengua y otros cánones de la Biblia. Siempre se añade la lengua, aun siendo la original. Bilingüe: principal con la
    primera y secundaria con la segunda; tres o más, «Eleaniztuna». El canon protestante usa además Apokrifoak,
    Hagiografoak y Nehemias; el hebreo, Hagiografoak, Profetak, Nehemias y otras equivalencias de Reyes y Esdras.
  eu: >-
    Bibliaren hizkuntza eta beste kanonak. Hizkuntza beti gehitzen da, jatorrizkoa izanda ere. Elebiduna: nagusia
    lehenarekin eta bigarren mailakoa bestearekin; hiru edo gehiago, «Eleaniztuna». Kanon protestanteak Apokrifoak,
    Hagiografoak eta Nehemias ere baditu; hebrearrak, Hagiografoak, Profetak, Nehemias eta Erregeen eta Esdrasen beste
    baliokidetza batzuk.
  en: >-
    Language and other canons of the Bible. Always add the language, even the original. Bilingual: main entry with the
    first and added with the second; three or more, «Eleaniztuna». The Protestant canon also uses Apokrifoak,
    Hagiografoak and Nehemias; the Hebrew, Hagiografoak, Profetak, Nehemias and other equivalents for Kings and Ezra.
  terms: >-
    Biblia en euskera, políglota, deuterocanónicos, Biblia judía, 130 $l, Biblia euskaraz, Bíblia bilingüe, llengua de
    la Bíblia, poliglota, cànon protestant, Bíblia hebrea, polyglot Bible
- id: appendix-apocrypha
  section: "Appendix I"
  link: cd300231-e0a9e01d-1316
  tags: ["130", "730"]
  es: >-
    Libros apócrifos. Los ajenos al canon católico (salvo los del protestante) entran directamente por su título
    habitual, con referencias; el apéndice lista los más comunes. Mezclados con canónicos, la principal es de estos y
    los apócrifos llevan secundaria. Las colecciones siguen las reglas generales, con secundaria opcional «Biblia.
    Apokrifoak».
  eu: >-
    Liburu apokrifoak. Kanon katolikotik kanpokoak (protestantekoak salbu) zuzenean sartzen dira ohiko izenburuaz,
    erreferentziekin; eranskinak arruntenak zerrendatzen ditu. Kanonikoekin nahasian, nagusia haiena da eta apokrifoek
    bigarren mailakoa dute. Bildumek arau orokorrak dituzte, aukeran «Biblia. Apokrifoak» sarrerarekin.
  en: >-
    Apocryphal books. Those outside the Catholic canon (except the Protestant ones) enter directly under their usual
    title, with references; the appendix lists the commonest. Mixed with canonical books, those take the main entry and
    the apocrypha an added one. Collections follow general rules, with optional added entry «Biblia. Apokrifoak».
  terms: >-
    evangelios apócrifos, Evangelio de Tomás, de Judas, Libro de Enoc, Tomasen ebanjelioa, evangelis apòcrifs, llibres
    no canònics, Evangeli de Tomàs, Llibre d'Henoc, títol uniforme, Gospel of Thomas, pseudepigrapha
- id: appendix-anonymous-classics
  section: "Appendix II"
  link: 7ca95f72-654e5072-886
  tags: ["130"]
  es: >-
    Clásicos anónimos castellanos. El apéndice II lista alfabéticamente sus títulos uniformes, con remisiones («Ik.»)
    desde las formas no admitidas y, en algunos, los títulos equivalentes de otras literaturas europeas.
  eu: >-
    Gaztelaniazko klasiko anonimoak. II. eranskinak haien izenburu hautatuak zerrendatzen ditu alfabetoz, forma
    baztertuetatik bidalketak eginez («Ik.») eta, batzuetan, Europako beste literaturetako baliokideak emanez.
  en: >-
    Spanish anonymous classics. Appendix II lists their uniform titles alphabetically, with references («Ik.») from
    rejected forms and, for some, the equivalent titles of other European literatures.
  terms: >-
    Lazarillo de Tormes, Cantar de Mio Cid, Amadís de Gaula, obra medieval sin autor, cantar de gesta, egilerik gabeko
    lana, clàssics anònims, títol uniforme, obra anònima medieval, llista de títols, literatura castellana, anonymous
    epic
- id: appendix-greek-authors
  section: "Appendix III"
  link: ba6fa86b-cf615895-378
  tags: ["100", "700"]
  materials: [all, authority]
  es: >-
    Autores clásicos griegos. El apéndice III lista alfabéticamente los más conocidos con la forma vasca de su nombre,
    como Aristoteles, Aristofanes, Arkimedes o Apolonio Rodaskoa.
  eu: >-
    Greziar egile klasikoak. III. eranskinak ezagunenak zerrendatzen ditu alfabetoz, izenaren euskal formarekin:
    Aristoteles, Aristofanes, Arkimedes edo Apolonio Rodaskoa, besteak beste.
  en: >-
    Classical Greek authors. Appendix III lists the best known alphabetically in the Basque form of their names, such as
    Aristoteles, Aristofanes, Arkimedes or Apolonio Rodaskoa.
  terms: >-
    nombres griegos en euskera, Homero, Platón, Sófocles, encabezamiento, Grecia antigua, greziar izenak euskaraz,
    autors clàssics grecs, noms grecs, forma basca, encapçalament, Plató, ancient Greek names
- id: appendix-latin-authors
  section: "Appendix IV"
  covers: ["Appendix III"]
  link: 2b87700c-57557233-392
  tags: ["100", "700"]
  materials: [all, authority]
  es: >-
    Autores clásicos latinos. El apéndice IV lista alfabéticamente los más conocidos en forma vasca, con el elemento de
    entrada delante y el resto tras coma, como «Apuleio, Luzio».
  eu: >-
    Latindar egile klasikoak. IV. eranskinak ezagunenak zerrendatzen ditu alfabetoz, euskal forman, sarrera-elementua
    aurretik eta gainerakoa komaren ondoren: «Apuleio, Luzio», adibidez.
  en: >-
    Classical Latin authors. Appendix IV lists the best known alphabetically in Basque form, entry element first and the
    rest after a comma, as in «Apuleio, Luzio».
  terms: >-
    nombres romanos en euskera, Cicerón, Virgilio, Séneca, encabezamiento, erromatar idazleak, Zizeron, autors clàssics
    llatins, noms romans, forma basca, encapçalament, Ciceró, Roman writers
- id: appendix-religious-orders
  section: "Appendix V"
  link: aa76e22e-7dbc861f-540
  tags: ["110", "710"]
  materials: [all, authority]
  es: >-
    Nombres de órdenes religiosas. El apéndice V da en euskera los de las órdenes y congregaciones conocidas, como
    Agustindarrak, Beneditarrak, Domingotarrak o Eskolapioak, con remisiones («Ik.») desde otras formas.
  eu: >-
    Erlijio-ordenen izenak. V. eranskinak ordena eta kongregazio ezagunenak euskaraz ematen ditu, hala nola
    Agustindarrak, Beneditarrak, Domingotarrak edo Eskolapioak, beste formetatik bidalketak eginez («Ik.»).
  en: >-
    Names of religious orders. Appendix V gives well-known orders and congregations in Basque, such as Agustindarrak,
    Beneditarrak, Domingotarrak or Eskolapioak, with references («Ik.») from other forms.
  terms: >-
    jesuitas, franciscanos, dominicos, benedictinos, frailes, monjas, frantziskotarrak, ordes religiosos, congregacions,
    jesuïtes, nom en basc, encapçalament d'entitat, Jesuits, Dominicans
- id: appendix-order-initials-a-m
  section: "Appendix VI"
  link: aa76e22e-1ce750f5-1032
  tags: ["100"]
  materials: [all, authority]
  es: >-
    Siglas de órdenes religiosas, A-M. El apéndice VI las identifica: A.A. asuncionistas, C.M. paúles, C.M.F. Hijos del
    Corazón de María, C.O. oratorianos, C.P. pasionistas, C.SS.R. redentoristas, F.S.C. Hermanos de las Escuelas
    Cristianas, HH. MM. maristas, Jer. jerónimos, M.I. camilos, M.M.B. mercedarias de Berriz.
  eu: >-
    Erlijio-ordenen siglak, A-M. VI. eranskinak argitzen ditu: A.A. asuntzionistak dira, C.M. pauldarrak, C.P.
    pasiotarrak, C.M.F. Mariaren Bihotzaren Semeak, C.O. oratoriokoak, C.SS.R. erredentziotarrak, HH. MM. maristak,
    F.S.C. Kristau Eskoletako Anaiak, M.I. kamilotarrak, Jer. jeronimotarrak, M.M.B. Berrizko mesedetakoak.
  en: >-
    Initials of religious orders, A-M. Appendix VI identifies them: A.A. Assumptionists, C.M. Vincentians, C.M.F. Sons
    of the Heart of Mary, C.O. Oratorians, C.P. Passionists, C.SS.R. Redemptorists, F.S.C. Brothers of the Christian
    Schools, HH. MM. Marists, Jer. Hieronymites, M.I. Camillians, M.M.B. Mercedarians of Berriz.
  terms: >-
    letras tras el nombre de un religioso, claretianos, La Salle, congregación, fraide baten siglak, kongregazioa,
    sigles d'ordes religiosos, claretians, maristes, què vol dir, congregació, post-nominal letters
- id: appendix-order-initials-o-t
  section: "Appendix VI"
  link: a4ecbda7-efbd275d-720
  tags: ["100"]
  materials: [all, authority]
  es: >-
    Siglas de órdenes religiosas, O-T. O.C. carmelitas, O.C.D. descalzos, O. Cist. cistercienses, O.F.M. franciscanos,
    O.F.M. Cap. capuchinos, O. de M. mercedarios, O.P. dominicos, O.S.A. agustinos, O.S.B. benedictinos, O.SS.T.
    trinitarios, S.D.B. salesianos, S.I. jesuitas, S.M. marianistas, Sch.P. escolapios.
  eu: >-
    Erlijio-ordenen siglak, O-T. S.I. jesuitak, O.F.M. frantziskotarrak, O.P. domingotarrak, O.S.B. beneditarrak, O.C.
    karmeldarrak, O.S.A. agustindarrak, O.C.D. karmeldar oinutsak, O.F.M. Cap. kaputxinoak, O. Cist. zistertarrak, O. de
    M. mesedetakoak, S.D.B. salestarrak, O.SS.T. hirukoiztarrak, Sch.P. eskolapioak, S.M. marianistak.
  en: >-
    Initials of religious orders, O-T. O.C. Carmelites, O.C.D. Discalced, O. Cist. Cistercians, O.F.M. Franciscans,
    O.F.M. Cap. Capuchins, O. de M. Mercedarians, O.P. Dominicans, O.S.A. Augustinians, O.S.B. Benedictines, O.SS.T.
    Trinitarians, S.D.B. Salesians, S.I. Jesuits, S.M. Marianists, Sch.P. Piarists.
  terms: >-
    S.J., Compañía de Jesús, letras tras el nombre de un fraile, autor religioso, fraide baten siglak, sigles d'ordes
    religiosos, jesuïtes, franciscans, caputxins, escolapis, post-nominal letters, friar
- id: appendix-transliteration
  section: "Appendix VII"
  link: fb4705df-87a28bc5-220
  tags: []
  es: >-
    Tablas de transliteración. La edición vasca no incluye este apéndice, por no ser útil para catalogar en euskera. Se
    seguirán las tablas que proponga la Biblioteca de Euskadi o el organismo competente cuando esté en marcha.
  eu: >-
    Transliterazio-taulak. Euskal edizioak ez dakar eranskin hau, euskarazko katalogaziorako balio ez duelako. Euskadiko
    Liburutegiak edo erakunde eskudunak, martxan dagoenean, proposatzen dituen taulak erabiliko dira.
  en: >-
    Transliteration tables. The Basque edition omits this appendix as not useful for cataloguing in Basque. The tables
    proposed by the Library of the Basque Country or the competent body, once running, are to be followed.
  terms: >-
    cirílico, ruso, árabe, romanizar, otro alfabeto, zirilikoa, errusiera, taules de transliteració, ciríl·lic, alfabet
    no llatí, romanització, àrab, romanization
- id: appendix-abbreviations-basque-a-d
  section: "Appendix VIII"
  link: e7afc2ef-ffa3a762-939
  tags: []
  es: >-
    Abreviaturas en euskera, A-D. ab. (cantante), argk. (fotografía), argit. (edición), argit. berr. (edición revisada),
    arg. (editor), s.l. (sin lugar), s.n. (sin editor), at. (portada), az. (cubierta), azpiiz. (subtítulo), berrinp.
    (reimpresión), bibliog. (bibliografía), bild. (colección), biltz. (compilador), b/min (rpm), cop. (copyright), diap.
    (diapositiva).
  eu: >-
    Euskarazko laburdurak, A-D. ab. (abeslaria), argk. (argazkia), argit. (argitaraldia), argit. berr. (berrikusia),
    arg. (argitaratzailea), s.l. (lekurik gabe), s.n. (argitaletxerik gabe), at. (ataria), az. (azala), azpiiz.
    (azpiizenburua), berrinp. (berrinprimatzea), bibliog. (bibliografia), bild. (bilduma), biltz. (biltzailea), b/min
    (bira minutuko), cop. (copyright), diap. (diapositiba).
  en: >-
    Basque abbreviations, A-D. ab. (singer), argk. (photograph), argit. (edition), argit. berr. (revised edition), arg.
    (publisher), s.l. (no place), s.n. (no publisher), at. (title page), az. (cover), azpiiz. (subtitle), berrinp.
    (reprint), bibliog. (bibliography), bild. (collection), biltz. (compiler), b/min (rpm), cop. (copyright), diap.
    (slide).
  terms: >-
    cómo se abrevia, qué significa la abreviatura, lista, nola laburtu, laburdura-zerrenda, abreviatures en basc, com
    s'abreuja, reimpressió, coberta, compilador, how to abbreviate, short form
- id: appendix-abbreviations-basque-e-k
  section: "Appendix VIII"
  link: 66b15fc1-699ebe0a-1397
  tags: []
  es: >-
    Abreviaturas en euskera, E-K. ed. (edición), ed. zuz. eta egun. (corregida y actualizada), eg. (autor), egok.
    (adaptador), eskbu. (manuscrito), faks. (facsímil), geh. (suplemento), hand. (ampliada), hitz. (prólogo), il.
    (ilustrador), ir. (imagen), inp. (imprenta), itz. (traductor), izenb. (título), jat. izenb. (título original), kol.
    (color), koor. (coordinador), ik. (véase).
  eu: >-
    Euskarazko laburdurak, E-K. ed. (edizioa), ed. zuz. eta egun. (zuzendua eta eguneratua), eg. (egilea), egok.
    (egokitzailea), eskbu. (eskuizkribua), faks. (faksimilea), geh. (gehigarria), hand. (handitua), hitz. (hitzaurrea),
    il. (ilustratzailea), ir. (irudia), inp. (inprimategia), itz. (itzultzailea), izenb. (izenburua), jat. izenb.
    (jatorrizkoa), kol. (koloretan), koor. (koordinatzailea), ik. (ikus).
  en: >-
    Basque abbreviations, E-K. ed. (edition), ed. zuz. eta egun. (corrected and updated), eg. (author), egok. (adapter),
    eskbu. (manuscript), faks. (facsimile), geh. (supplement), hand. (enlarged), hitz. (preface), il. (illustrator), ir.
    (picture), inp. (printer), itz. (translator), izenb. (title), jat. izenb. (original title), kol. (colour), koor.
    (coordinator), ik. (see).
  terms: >-
    cómo se abrevia, qué significa la abreviatura, ilustraciones, funciones, nola laburtu, abreviatures en basc, com
    s'abreuja, il·lustrador, títol original, edició ampliada, how to abbreviate, short form
- id: appendix-abbreviations-basque-l-z
  section: "Appendix VIII"
  link: 90ebbc35-c288c175-1183
  tags: []
  es: >-
    Abreviaturas en euskera, L-Z. lam. (lámina), L.G. (depósito legal), libk. (volumen), min (minuto), mold. (arreglo),
    o. (hoja), or. (página), part. (partitura), s (segundo), s.a. (sin año), ser. (serie), t. (tomo), tol. (plegado),
    zk. (número), cm, z.-b. (blanco y negro), zut. (columna), zuz. (director).
  eu: >-
    Euskarazko laburdurak, L-Z. lam. (lamina), L.G. (lege-gordailua), libk. (liburukia), min (minutua), mold.
    (moldaketa), o. (orria), or. (orrialdea), part. (partitura), s (segundoa), s.a. (urterik gabe), ser. (seriea), t.
    (tomoa), tol. (tolestua), zk. (zenbakia), cm, z.-b. (zuri-beltzez), zut. (zutabea), zuz. (zuzendaria).
  en: >-
    Basque abbreviations, L-Z. lam. (plate), L.G. (legal deposit), libk. (volume), min (minute), mold. (arrangement), o.
    (leaf), or. (page), part. (score), s (second), s.a. (no year), ser. (series), t. (tome), tol. (folded), zk.
    (number), cm, z.-b. (black and white), zut. (column), zuz. (director).
  terms: >-
    cómo se abrevia páginas, qué significa la abreviatura, volúmenes, nola laburtu, orrialdeak, abreviatures en basc,
    com s'abreuja, pàgines, volum, dipòsit legal, how to abbreviate, pages
- id: appendix-abbreviations-other-a-c
  section: "Appendix VIII"
  link: 31f1025e-cd9f0653-1416
  tags: []
  es: >-
    Abreviaturas en otras lenguas, A-Col. Lista para español, alemán, francés, inglés, italiano, latín y portugués (más
    en ISO 832): act. (actualizado), adapt., amp. (ampliado), arr. (arreglo), Aufl., aum. (aumentada), aut., Bd.,
    bibliogr., bl. y n., ca., col. (colaborador, colección).
  eu: >-
    Beste hizkuntzetako laburdurak, A-Col. Gaztelania, aleman, frantses, ingeles, italiera, latin eta portugeserako
    zerrenda (gehiago ISO 832n): act. (eguneratua), adapt., amp. (zabaldua), arr. (moldaketa), Aufl., aum. (handitua),
    aut., Bd., bibliogr., bl. y n., ca., col. (laguntzailea, bilduma).
  en: >-
    Abbreviations in other languages, A-Col. A list for Spanish, German, French, English, Italian, Latin and Portuguese
    (more in ISO 832): act. (updated), adapt., amp. (expanded), arr. (arrangement), Aufl., aum. (enlarged), aut., Bd.,
    bibliogr., bl. y n., ca., col. (collaborator, collection).
  terms: >-
    abreviaturas en castellano, edición aumentada, adaptador, blanco y negro, Auflage, gaztelaniazko laburdurak,
    abreviatures en castellà, com s'abreuja, edició augmentada, altres llengües, alemany, how to abbreviate
- id: appendix-abbreviations-other-c-f
  section: "Appendix VIII"
  link: a19073d4-d5996963-1375
  tags: []
  es: >-
    Abreviaturas en otras lenguas, Col-F. col. (color), comp. (compilador, compositor), coord. (coordinador), cop.
    (copyright), corr. (corregido), cub. (cubierta), dib. (dibujante), dir. (director), ed. (edición, editor), ed. lit.
    (editor literario), ejemp. (ejemplar), enc. (encuadernación), facs. (facsímil), fasc. (fascículo), fig. (figura).
  eu: >-
    Beste hizkuntzetako laburdurak, Col-F. col. (kolorea), comp. (biltzailea, konpositorea), coord. (koordinatzailea),
    cop. (copyright), corr. (zuzendua), cub. (azala), dib. (marrazkilaria), dir. (zuzendaria), ed. (edizioa, editorea),
    ed. lit. (editore literarioa), ejemp. (alea), enc. (azaleztatzea), facs. (faksimilea), fasc. (faszikulua), fig.
    (figura).
  en: >-
    Abbreviations in other languages, Col-F. col. (colour), comp. (compiler, composer), coord. (coordinator), cop.
    (copyright), corr. (corrected), cub. (cover), dib. (draughtsman), dir. (director), ed. (edition, editor), ed. lit.
    (literary editor), ejemp. (copy), enc. (binding), facs. (facsimile), fasc. (fascicle), fig. (figure).
  terms: >-
    abreviaturas en castellano, cómo se abrevia, edición corregida, gaztelaniazko laburdurak, nola laburtu, abreviatures
    en castellà, com s'abreuja, editor literari, edició corregida, coberta, how to abbreviate, Spanish abbreviations
- id: appendix-abbreviations-other-g-m
  section: "Appendix VIII"
  link: ff469037-60bb019f-1145
  tags: []
  es: >-
    Abreviaturas en otras lenguas, G-M. gráf., grab. (grabado), h. (hoja), Hrsg., i.e., il. e ill. (ilustración), imp.
    (imprenta), int. (intérprete), lám. (lámina), ms. (manuscrito), mús.
  eu: >-
    Beste hizkuntzetako laburdurak, G-M. gráf., grab. (grabatua), h. (orria), Hrsg., i.e., il. eta ill. (ilustrazioa),
    imp. (inprimategia), int. (interpretea), lám. (lamina), ms. (eskuizkribua), mús.
  en: >-
    Abbreviations in other languages, G-M. gráf., grab. (engraving), h. (leaf), Hrsg., i.e., il. and ill.
    (illustration), imp. (printer), int. (performer), lám. (plate), ms. (manuscript), mús.
  terms: >-
    abreviaturas en castellano, cómo se abrevia, ilustrador, impresor, Herausgeber, gaztelaniazko laburdurak,
    abreviatures en castellà, com s'abreuja, il·lustració, gravat, làmina, how to abbreviate
- id: appendix-abbreviations-other-n-r
  section: "Appendix VIII"
  link: 9fe7962c-78d32d84-1353
  tags: []
  es: >-
    Abreviaturas en otras lenguas, N-R. n. (número), no. (number), Nr., n. s. (nueva serie), op., orig., orq.
    (orquesta), p. o pág. (página), pag. var. (paginación variada), pleg. (plegado), port. (portada), pr. (prologuista),
    rec. (recopilador), reimp. (reimpresión), reprod., retr. (retrato), rev. (revisado), rpm, rúst. (rústica).
  eu: >-
    Beste hizkuntzetako laburdurak, N-R. n. (zenbakia), no. (ingelesez), Nr., n. s. (serie berria), op., orig., orq.
    (orkestra), p. edo pág. (orrialdea), pag. var. (askotariko orrialdekatzea), pleg. (tolestua), port. (ataria), pr.
    (hitzaurregilea), rec. (biltzailea), reimp. (berrinprimatzea), reprod., retr. (erretratua), rev. (berrikusia), rpm,
    rúst. (azal arrunta).
  en: >-
    Abbreviations in other languages, N-R. n. (número), no. (number), Nr., n. s. (new series), op., orig., orq.
    (orchestra), p. or pág. (page), pag. var. (various pagings), pleg. (folded), port. (title page), pr. (preface
    writer), rec. (compiler), reimp. (reprint), reprod., retr. (portrait), rev. (revised), rpm, rúst. (paperback).
  terms: >-
    abreviaturas en castellano, cómo se abrevia páginas, edición revisada, gaztelaniazko laburdurak, nola laburtu,
    abreviatures en castellà, com s'abreuja, pàgina, reimpressió, revisada, how to abbreviate, Spanish abbreviations
- id: appendix-abbreviations-other-s-z
  section: "Appendix VIII"
  link: 9b55fb25-da71b32b-1404
  tags: []
  es: >-
    Abreviaturas en otras lenguas, S-Z. sel. (selección), ser., seud. (seudónimo), s.a., s.l., s.n., subtít., supl.
    (suplemento), t. (tomo), tít. orig. (título original), trad. (traductor), tr., V. (véase), V. a. (véase además).
    Volumen es «v.», pero «vol.» al comienzo de una mención y ante números romanos.
  eu: >-
    Beste hizkuntzetako laburdurak, S-Z. sel. (hautaketa), ser., seud. (izenordea), s.a., s.l., s.n., subtít., supl.
    (gehigarria), t. (tomoa), tít. orig. (jatorrizko izenburua), trad. (itzultzailea), tr., V. (ikus), V. a. (ikus
    gainera). Liburukia «v.» da, baina «vol.» aipuaren hasieran eta zenbaki erromatarren aurrean.
  en: >-
    Abbreviations in other languages, S-Z. sel. (selection), ser., seud. (pseudonym), s.a., s.l., s.n., subtít., supl.
    (supplement), t. (tome), tít. orig. (original title), trad. (translator), tr., V. (see), V. a. (see also). Volume is
    «v.», but «vol.» at the start of a statement and before Roman numerals.
  terms: >-
    abreviaturas en castellano, cómo se abrevia volumen, v. o vol., gaztelaniazko laburdurak, nola laburtu, abreviatures
    en castellà, com s'abreuja, volum, pseudònim, títol original, how to abbreviate, Spanish abbreviations
- id: appendix-months
  section: "Appendix VIII"
  link: 8bd470d4-47795e2f-429
  tags: ["362"]
  es: >-
    Abreviaturas de los meses. Euskera: urt., ots., mar., api., mai., eka., uzt., abu., ira., urr., aza., abe. Español:
    en., feb., marzo, abr., mayo, jun., jul., ag., sept., oct., nov., dic. La tabla da también alemán, francés, inglés,
    italiano, latín y portugués.
  eu: >-
    Hilabeteen laburdurak. Euskaraz: urt., ots., mar., api., mai., eka., uzt., abu., ira., urr., aza., abe. Gaztelaniaz:
    en., feb., marzo, abr., mayo, jun., jul., ag., sept., oct., nov., dic. Taulak alemana, frantsesa, ingelesa,
    italiera, latina eta portugesa ere badakartza.
  en: >-
    Abbreviations of months. Basque: urt., ots., mar., api., mai., eka., uzt., abu., ira., urr., aza., abe. Spanish:
    en., feb., marzo, abr., mayo, jun., jul., ag., sept., oct., nov., dic. The table also gives German, French, English,
    Italian, Latin and Portuguese.
  terms: >-
    cómo se abrevia enero, septiembre, diciembre, fecha de revista, urtarrila, iraila, abendua, abreviatures dels mesos,
    gener, setembre, desembre, com s'abreuja el mes, January, September
- id: appendix-glossary-title-page
  section: "Appendix IX"
  link: 6ca171d9-8751c40c-402
  tags: []
  es: >-
    Portada y anteportada. La portada es la página inicial con el título completo y, casi siempre, autor y datos de
    publicación. La anteportada es el recto de la hoja anterior, normalmente con el título.
  eu: >-
    Ataria eta atariaurrea. Ataria hasierako orria da, izenburu osoa eta, ia beti, egilea eta argitalpen-datuak dituena.
    Atariaurrea haren aurreko orriaren aurkia da, normalean izenburuarekin.
  en: >-
    Title page and half title. The title page is the opening page with the full title and, nearly always, author and
    imprint. The half title is the recto of the leaf before it, usually bearing the title.
  terms: >-
    qué es la portada, definición, portadilla, glosario, zer da ataria, glosarioa, què és la portada, avantportada,
    portadella, definició, glossari, what is, glossary
- id: appendix-glossary-preliminaries
  section: "Appendix IX"
  link: 6063c89a-812aa48a-259
  tags: []
  es: >-
    Preliminares. Como fuente de la descripción, son la portada o portadas, sus versos y las hojas que las preceden. En
    sentido amplio, todos los datos y textos anteriores al texto principal.
  eu: >-
    Aurretikoak. Deskribapenaren iturri gisa, ataria edo atariak, haien ifrentzuak eta aurrean dituzten orriak dira.
    Zentzu zabalean, testu nagusia hasi aurreko datu eta testu guztiak.
  en: >-
    Preliminaries. As a source of description, they are the title page or pages, their versos and the leaves before
    them. More broadly, all data and texts preceding the main text.
  terms: >-
    qué son los preliminares, primeras páginas, definición, glosario, zer dira aurretikoak, lehen orriak, què són els
    preliminars, primeres pàgines, vers de la portada, definició, glossari, front matter
- id: appendix-glossary-reprint
  section: "Appendix IX"
  link: dece2e64-c8216971-179
  tags: ["250"]
  es: >-
    Reedición y reimpresión. Una reedición es una edición distinta de las anteriores por cambios de contenido o
    presentación. Una reimpresión vuelve a imprimir con el molde o matriz de la primera impresión.
  eu: >-
    Berrargitalpena eta berrinprimatzea. Berrargitalpenak aurreko edizioekiko aldaketak ditu edukian edo itxuran.
    Berrinprimatzean, lehen inprimaldiko molde edo matrize bera erabiltzen da berriz.
  en: >-
    New edition and reprint. A new edition differs from earlier ones through changes of content or presentation. A
    reprint is printed again from the type or matrix of the first printing.
  terms: >-
    diferencia entre edición y reimpresión, definición, nueva tirada, glosario, zer alde dago, edizio berria, reedició,
    reimpressió, diferència entre edició i reimpressió, definició, glossari, difference, reissue
- id: appendix-glossary-edition-author
  section: "Appendix IX"
  link: c475e8fe-da531b70-1309
  tags: ["250", "245"]
  es: >-
    Edición, facsímil, editor y autor. Edición: los ejemplares impresos con un mismo molde. Facsímil: copia exacta de
    texto e ilustraciones. Príncipe: la primera de varias. Editor literario: quien prepara obra ajena, revisándola o
    añadiendo introducción, notas o índices. Autor: responsable del contenido intelectual o artístico; coautor, quien lo
    comparte.
  eu: >-
    Edizioa, faksimilea, apailatzailea eta egilea. Edizioa: molde batez inprimatutako aleak. Faksimilea: testu eta
    irudien kopia zehatza. Printzea: batzuetatik lehena. Apailatzailea: besteren lana prestatzen duena, berrikusiz edo
    sarrera, iruzkin nahiz aurkibideak gehituz. Egilea: eduki intelektual edo artistikoaren arduraduna; egilekidea,
    ardura partekatzen duena.
  en: >-
    Edition, facsimile, editor and author. Edition: the copies printed from one setting. Facsimile: an exact copy of
    text and illustrations. Editio princeps: the first of several. Editor: one who prepares another's work, revising it
    or adding introduction, notes or indexes. Author: responsible for the intellectual or artistic content; a joint
    author shares that.
  terms: >-
    qué es un editor literario, definición, a cargo de, glosario, zer da, definizioa, què és una edició, editor
    literari, edició prínceps, definició, glossari, what is, glossary
- id: appendix-glossary-titles
  section: "Appendix IX"
  link: 09451a06-756e8638-961
  tags: ["245", "240"]
  es: >-
    Clases de título. Propio: el principal de la portada, con el alternativo (unido por «o») pero sin paralelos ni
    subtítulos. Uniforme: el elegido para una obra conocida por varios. Facticio: el dado a lo que no tiene. Común: la
    parte que acompaña a un título dependiente. Colectivo: el de una publicación con varias obras.
  eu: >-
    Izenburu-motak. Nagusia: atariko oinarrizkoa, alternatiboa barne («edo» bidez lotua), parekorik eta azpiizenbururik
    gabe. Hautatua: izen bat baino gehiago dituen lanerako aukeratua. Izuna: ez duenari ematen zaiona. Komuna: menpeko
    izenburuarekin doan zatia. Orokorra: hainbat lan dituen argitalpenarena.
  en: >-
    Kinds of title. Proper: the main one on the title page, including an alternative title (joined by «or») but not
    parallel titles or subtitles. Uniform: chosen for a work known by several. Devised: given to an untitled item.
    Common: the part accompanying a dependent title. Collective: that of a publication holding several works.
  terms: >-
    qué es el título propiamente dicho, qué es un título uniforme, definición, glosario, zer da izenburu hautatua, títol
    propi, títol uniforme, títol factici, títol col·lectiu, definició, what is, glossary
- id: appendix-glossary-book-pamphlet
  section: "Appendix IX"
  link: e49fe888-61a4588c-953
  tags: ["300"]
  es: >-
    Libro, folleto y volumen. Libro: conjunto de hojas manuscritas o impresas cosidas por un lado. Folleto: impreso
    unitario no seriado, que no es parte de un libro, de más de cuatro páginas y menos de cincuenta. Volumen: obra,
    parte u obras reunidas en una encuadernación.
  eu: >-
    Liburua, liburuxka eta liburukia. Liburua: alde batetik jositako orri idatzi edo inprimatuak. Liburuxka: seriatua ez
    den eta liburu baten zati ez den inprimaki bateratua, lau orrialdetik gora eta berrogeita hamarretik behera dituena.
    Liburukia: azal batek biltzen duen lana, zatia edo lanak.
  en: >-
    Book, pamphlet and volume. Book: written or printed leaves sewn along one side. Pamphlet: a self-contained
    non-serial printed item, not part of a book, of more than four and fewer than fifty pages. Volume: a work, part or
    works within one binding.
  terms: >-
    cuántas páginas tiene un folleto, menos de 50 páginas, definición, glosario, zer da liburuxka, què és un fullet,
    llibre o fullet, quantes pàgines, volum, definició, booklet, glossary
- id: appendix-glossary-scores
  section: "Appendix IX"
  link: 0131d45a-96298832-551
  tags: ["300", "254"]
  materials: [score]
  es: >-
    Partitura, parte y particella. La partitura muestra superpuestas en la página todas las voces o instrumentos; la
    parte, solo uno. Particella: voces y bajo continuo. Partitura abreviada: reducida a pocos pentagramas. Condensada:
    lo principal de una obra de orquesta o banda en dos a cuatro pentagramas, por familias.
  eu: >-
    Partitura, partea eta particella. Partiturak ahots edo instrumentu guztiak erakusten ditu orrialdean gainjarrita;
    parteak, bakarra. Particella: ahotsak eta baxu jarraitua. Partitura laburtua: pentagrama gutxitara ekarria.
    Trinkotua: orkestra- edo banda-lan baten muina bi-lau pentagramatan, familiaka.
  en: >-
    Score, part and particella. A score shows all voices or instruments one above another on the page; a part, only one.
    Particella: voices and continuo. Close score: reduced to a few staves. Condensed score: the main lines of an
    orchestral or band work on two to four staves, by sections.
  terms: >-
    diferencia entre partitura y parte, guion, definición, glosario, zer da partitura, definizioa, què és una partitura,
    particel·la, partitura condensada, definició, glossari, what is, glossary
- id: appendix-glossary-offprint-series
  section: "Appendix IX"
  link: 2055de85-d5dda1f5-507
  tags: ["490"]
  es: >-
    Separata y serie. Separata: artículo o parte de una obra impreso aparte con los mismos moldes. Serie: obras
    independientes, numeradas o no, que además de su título llevan uno colectivo común. Mención de serie: los datos que
    identifican serie y subserie, con el número del documento.
  eu: >-
    Separata eta seriea. Separata: molde berberez aparte inprimatutako artikulua edo lan-zatia. Seriea: lan beregainak,
    zenbakituak edo ez, norberaren izenburuaz gain guztiena den bat daramatenak. Seriearen aipua: seriea eta azpiseriea
    identifikatzen dituzten datuak, dokumentuaren zenbakiarekin.
  en: >-
    Offprint and series. Offprint: an article or part of a work printed separately from the same type. Series:
    independent works, numbered or not, bearing a shared collective title besides their own. Series statement: the data
    identifying series and subseries, with the item's number.
  terms: >-
    qué es una colección, tirada aparte, definición, glosario, zer da bilduma, botaldi bereizia, què és una separata,
    col·lecció, menció de col·lecció, definició, glossari, what is, glossary
