# What a catalogue shows around a record's own text.
# The Spanish and Basque constants are those of the closing tables of the EIPS manuals for sound recordings and
# computer files. The Catalan ones are the project's translations; the English follow MARC 21.

# Used where a record's 040 $b, or one constant, has no wording of its own.
default_language: spa

area_separator:
  rc: ". -- "
  isbd: ". — "

# First indicators that keep a field out of the display.
hidden: {"240": "0", "243": "0", "246": "23", "541": "0", "561": "0", "583": "0", "773": "1", "776": "1", "777": "1"}

# The first constant that fits a field is shown. "#" is a blank indicator; `source` is $2 in lower case.
constants:
  - tag: "017"
    text: {spa: "D.L.", baq: "L.G.", cat: "D.L.", eng: "Legal deposit"}
  - tag: "020"
    text: {spa: "ISBN"}
  - tag: "022"
    text: {spa: "ISSN"}
  - tag: "024"
    ind1: "0"
    text: {spa: "ISRC"}
  - tag: "024"
    ind1: "1"
    text: {spa: "UPC"}
  - tag: "024"
    ind1: "2"
    text: {spa: "ISMN"}
  - tag: "024"
    ind1: "3"
    text: {spa: "EAN"}
  - tag: "024"
    ind1: "4"
    text: {spa: "SICI"}
  - tag: "024"
    ind1: "7"
    source: nipo
    text: {spa: "NIPO:"}
  - tag: "246"
    ind2: "2"
    text:
      spa: "Título distintivo:"
      baq: "Izenburu bereizgarria:"
      cat: "Títol distintiu:"
      eng: "Distinctive title:"
  - tag: "246"
    ind2: "3"
    text: {spa: "Otro título:", baq: "Beste izenburu bat:", cat: "Altre títol:", eng: "Other title:"}
  - tag: "246"
    ind2: "4"
    text:
      spa: "Título de la cubierta:"
      baq: "Azaleko izenburua:"
      cat: "Títol de la coberta:"
      eng: "Cover title:"
  - tag: "246"
    ind2: "5"
    text:
      spa: "Título de la portada adicional:"
      baq: "Atari gehigarriko izenburua:"
      cat: "Títol de la portada addicional:"
      eng: "Added title page title:"
  - tag: "246"
    ind2: "6"
    text:
      spa: "Título de la cabecera:"
      baq: "Orriburuko izenburua:"
      cat: "Títol de la capçalera:"
      eng: "Caption title:"
  - tag: "246"
    ind2: "7"
    text:
      spa: "“Titulillo”, título de margen:"
      baq: "Orri-ertzeko izenburua:"
      cat: "Títol de foli:"
      eng: "Running title:"
  - tag: "246"
    ind2: "8"
    text:
      spa: "Título del lomo:"
      baq: "Bizkarreko izenburua:"
      cat: "Títol del llom:"
      eng: "Spine title:"
  - tag: "505"
    ind1: "0"
    text: {spa: "Contiene:", baq: "Edukia:", cat: "Conté:", eng: "Contents:"}
  - tag: "505"
    ind1: "1"
    text:
      spa: "Contenido incompleto:"
      baq: "Eduki osagabea:"
      cat: "Contingut incomplet:"
      eng: "Incomplete contents:"
  - tag: "505"
    ind1: "2"
    text:
      spa: "Contenido parcial:"
      baq: "Eduki partziala:"
      cat: "Contingut parcial:"
      eng: "Partial contents:"
  - tag: "511"
    ind1: "1"
    text: {spa: "Intérpretes:", baq: "Interpretatzaileak:", cat: "Intèrprets:", eng: "Cast:"}
  - tag: "520"
    ind1: "#"
    text: {spa: "Sumario:", baq: "Aurkibidea:", cat: "Sumari:", eng: "Summary:"}
  - tag: "520"
    ind1: "0"
    text: {spa: "Materia:", baq: "Gaia:", cat: "Matèria:", eng: "Subject:"}
  - tag: "520"
    ind1: "1"
    text: {spa: "Reseña:", baq: "Aipamena:", cat: "Ressenya:", eng: "Review:"}
  - tag: "520"
    ind1: "2"
    text:
      spa: "Alcance y contenido:"
      baq: "Irismena eta edukia:"
      cat: "Abast i contingut:"
      eng: "Scope and content:"
  - tag: "520"
    ind1: "3"
    text: {spa: "Resumen:", baq: "Laburpena:", cat: "Resum:", eng: "Abstract:"}
  - tag: "521"
    ind1: "#"
    text: {spa: "Destinatario:", baq: "Jasotzailea:", cat: "Destinataris:", eng: "Audience:"}
  - tag: "521"
    ind1: "0"
    text:
      spa: "Nivel de lectura:"
      baq: "Irakurmen maila:"
      cat: "Nivell de lectura:"
      eng: "Reading grade level:"
  - tag: "521"
    ind1: "1"
    text: {spa: "Edad:", baq: "Adina:", cat: "Edat:", eng: "Interest age level:"}
  - tag: "521"
    ind1: "2"
    text: {spa: "Curso:", baq: "Ikasturtea:", cat: "Curs:", eng: "Interest grade level:"}
  - tag: "521"
    ind1: "3"
    text:
      spa: "Características especiales del destinatario:"
      baq: "Jasotzailearen ezaugarri bereziak:"
      cat: "Característiques especials dels destinataris:"
      eng: "Special audience characteristics:"
  - tag: "521"
    ind1: "4"
    text:
      spa: "Nivel de interés o motivación:"
      baq: "Interes edo motibazio maila:"
      cat: "Nivell d'interès o motivació:"
      eng: "Motivation/interest level:"
  - tag: "538"
    ind2: "1"
    text:
      spa: "Detalles del sistema:"
      baq: "Sistemaren ezaugarriak:"
      cat: "Detalls del sistema:"
      eng: "System details:"
  - tag: "538"
    ind2: "2"
    text: {spa: "Modo de acceso:", baq: "Sartzeko modua:", cat: "Mode d'accés:", eng: "Mode of access:"}
  - tag: "773"
    ind2: "#"
    text: {spa: "En:", baq: "Honetan:", cat: "Dins:", eng: "In:"}
  - tag: "776"
    ind2: "#"
    text:
      spa: "Otro soporte:"
      baq: "Beste euskarri bat:"
      cat: "Altre suport:"
      eng: "Available in another form:"
  - tag: "777"
    ind2: "#"
    text:
      spa: "Publicado con:"
      baq: "Honekin batera argitaratua:"
      cat: "Publicat amb:"
      eng: "Issued with:"
