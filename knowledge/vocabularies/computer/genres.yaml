# The network's genres for computer files (655), with their UDC numbers (080) before the auxiliary (0.034).
# A genre is recognised by the clue `genre-<key>` of clues/computer.yaml, and also by `word-<key>` where the
# context is known to name a genre.
#   type: its usual code in 008/26 (see file-types.yaml); g makes it a game.
#   udc: none where the number is the topic's.
#   subject: a 6XX for its topic goes with it.
#   variants: other spellings met in records, which the validator corrects.
listed:
  children:
    term: {spa: Archivos de ordenador infantiles, baq: Haurrentzako ordenagailu fitxategiak, cat: Fitxers informàtics infantils}
    udc: "087.5"
    variants: {baq: [Haurrentzako ordenagailuko fitxategiak]}
  course:
    term: {spa: Cursos multimedia, baq: Multimedia ikastaroak, cat: Cursos multimèdia}
    type: i
    subject: true
  design:
    term: {spa: Diseño gráfico, baq: Diseinu grafikoa, cat: Disseny gràfic}
    udc: "004.924"
    variants: {baq: [Disenu grafikoa]}
  encyclopaedia:
    term: {spa: Enciclopedias multimedia, baq: Multimedia entziklopediak, cat: Enciclopèdies multimèdia}
    type: i
    udc: "(031)"
  media:
    term: {spa: Imagen y sonido, baq: Irudia eta soinua, cat: Imatge i so}
    udc: "004.4'27"
    variants: {baq: [Irudia eta soina]}
  internet:
    term: {spa: Internet, baq: Internet, cat: Internet}
    udc: "004.738.5"
  office:
    term: {spa: Ofimática, baq: Bulegotika, cat: Ofimàtica}
    udc: "004.91"
  programs:
    term: {spa: Programas, baq: Programak, cat: Programes}
    udc: "004.42"
    subject: true
  teaching:
    term: {spa: Programas educativos, baq: Programa hezigarriak, cat: Programes educatius}
    subject: true
  security:
    term: {spa: Seguridad informática, baq: Segurtasun informatikoa, cat: Seguretat informàtica}
    udc: "004.491"
  system:
    term: {spa: Sistemas operativos, baq: Sistema eragileak, cat: Sistemes operatius}
    udc: "004.451"
    variants: {spa: [Sistemas informáticos]}
  utilities:
    term: {spa: Utilidades, baq: Utilitateak, cat: Utilitats}
    udc: "004.9"
    variants: {baq: [Erabilerak]}

  games:
    term: {spa: Videojuegos de ordenador, baq: Ordenagailuko bideo-jokoak, cat: Videojocs}
    type: g
    udc: "793.7"
    variants: {spa: [Juegos de ordenador], baq: [Ordenagailuko jokoak]}
  action:
    term: {spa: Videojuego de acción, baq: Ekintzazko bideo-jokoa, cat: Videojoc d'acció}
    type: g
    udc: "793.7"
  adventure:
    term: {spa: Videojuego de aventura gráfica, baq: Abentura grafikoko bideo-jokoa, cat: Videojoc d'aventura gràfica}
    type: g
    udc: "793.7"
  driving:
    term: {spa: Videojuego de conducción, baq: Gidatze bideo-jokoa, cat: Videojoc de conducció}
    type: g
    udc: "793.7"
  sports:
    term: {spa: Videojuego deportivo, baq: Kirol bideo-jokoa, cat: Videojoc d'esports}
    type: g
    udc: "793.7"
  strategy:
    term: {spa: Videojuego de estrategia e inteligencia, baq: Estrategia eta adimen bideo-jokoa, cat: Videojoc d'estratègia i intel·ligència}
    type: g
    udc: "793.7"
  role:
    term: {spa: Videojuego de rol, baq: Rol bideo-jokoa, cat: Videojoc de rol}
    type: g
    udc: "793.7"
  simulation:
    term: {spa: Videojuego de simulación, baq: Simulazio bideo-jokoa, cat: Videojoc de simulació}
    type: g
    udc: "793.7"
  educational:
    term: {spa: Videojuego educativo, baq: Bideo-joko hezigarria, cat: Videojoc educatiu}
    type: g
    udc: "793.7:37"
    variants: {spa: [Juegos de ordenador educativos], baq: [Ordenagailuko joko hezigarriak]}
  music:
    term: {spa: Videojuego de música y baile, baq: Musika eta dantza bideo-jokoa, cat: Videojoc de música i ball}
    type: g
    udc: "793.7"
  fighting:
    term: {spa: Videojuego de lucha, baq: Borroka bideo-jokoa, cat: Videojoc de lluita}
    type: g
    udc: "793.7"
  arcade:
    term: {spa: Videojuego arcade, baq: Arcade bideo-jokoa, cat: Videojoc arcade}
    type: g
    udc: "793.7"
  social:
    term: {spa: Videojuego social, baq: Bideo-joko soziala, cat: Videojoc social}
    type: g
    udc: "793.7"
  platformer:
    term: {spa: Videojuego de plataformas, baq: Plataformen bideo-jokoa, cat: Videojoc de plataformes}
    type: g
    udc: "793.7"
    variants: {spa: [Videojuego de plataforma], baq: [Plataforma bideo-jokoa]}

# Kinds of program that have a UDC number of their own but no genre in the list, and the genre that they take.
narrower:
  database: {genre: programs, udc: "004.65"}
  spreadsheet: {genre: office, udc: "004.67"}
  word-processor: {genre: office, udc: "004.912"}

# The class of a course or educational program when nobody gives one, by the clue `topic-<key>`.
# The first that matches wins. The draft marks the number for review.
topics:
  geometry: "514"
  algebra: "512"
  mathematics: "51"
  astronomy: "52"
  physics: "53"
  chemistry: "54"
  geology: "55"
  dinosaurs: "568.19"
  botany: "58"
  zoology: "59"
  biology: "57"
  anatomy: "611"
  environment: "502"
  cookery: "641.5"
  accounting: "657"
  chess: "794.1"
  music: "78"
  art: "7"
  geography: "91"
  history: "94"
  computing: "004"
# The class of a language course, by the MARC code of the language taught.
languages:
  baq: "811.361"
  spa: "811.134.2"
  cat: "811.134.1"
  por: "811.134.3"
  glg: "811.134.4"
  fre: "811.133.1"
  ita: "811.131.1"
  eng: "811.111"
  ger: "811.112.2"
  lat: "811.124"
  rus: "811.161.1"
  ara: "811.411.21"
  jpn: "811.521"
  chi: "811.581"
