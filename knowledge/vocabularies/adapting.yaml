# How another library's record is made ours. X stands for any digit.

# Control numbers, holdings and processing notes, which are true only of the other catalogue.
foreign: ["001", "003", "005", "010", "012", "015", "016", "019", "025", "029", "035", "037", "038", "042", "049",
  "066", "506", "541", "561", "562", "563", "583", "84X", "850", "852", "853", "854", "855", "86X", "87X", "883",
  "884", "886", "887"]
# Class numbers and subject terms that the network does not use.
outside_network: ["050", "051", "052", "055", "060", "070", "072", "074", "082", "083", "084", "086", "648", "653", "654",
  "656", "657", "658", "662"]
# What RDA adds to a record, and the Spanish rules and ISBD say elsewhere or not at all.
rda: ["257", "336", "337", "338", "340", "344", "345", "346", "347", "348", "370", "377", "380", "381", "382", "383",
  "384", "385", "386", "388", "758"]

# Words of the physical description: the forms that are met, then the one for each language of cataloguing.
# They are regular expressions in lower case without accents; of two that start alike, the longer comes first.
extent:
  - {met: ['colou?r illustrations', 'illustrations \((?:chiefly |some )?colou?r\)', 'col\. ill\.', 'ilustraciones \((?:principalmente |algunas )?(?:en )?color\)', 'ilustraciones (?:en |a )?color', 'il·lustracions (?:en color|\(color\))', 'kolorezko irudiak', 'il\. col\.(?! [yi] )', 'kol\. ir\.'], baq: kol. ir., spa: il. col., cat: il. col.}
  - {met: ['ilustraciones \((?:blanco y negro y color|color y blanco y negro)\)', 'il\. col\. y n\.', 'il\. col\. i b/n', 'kol\. eta z\.-b\. ir\.'], baq: kol. eta z.-b. ir., spa: il. col. y n., cat: il. col. i b/n}
  - {met: ['(?:illustrations?|ilustracion(?:es)?|il·lustracions)(?: \((?:black and white|blanco y negro|blanc i negre)\))?', 'irudiak', 'ill?\.', 'illus\.', 'ir\.'], baq: ir., spa: il., cat: il.}
  - {met: ['pages?', 'paginas?', 'pagines', 'paxinas', 'orrialde(?:ak)?', 'seiten', 'pp?\.', 'pags?\.', 'or\.'], baq: or., spa: p., cat: p.}
  - {met: ['leaves', 'leaf', 'hojas?', 'fulls', 'feuilles'], baq: o., spa: h., cat: f.}
  - {met: ['volumes?', 'volumen(?:es)?', 'volums?', 'liburuki', 'vols?\.', 'v\.', 'libk\.'], baq: libk., spa: v., cat: vol.}
  - {met: ['of plates', 'de laminas', 'de lamines'], baq: lam., spa: de lám., cat: de làm.}
  - {met: ['maps'], baq: mapak, spa: mapas, cat: mapes}
  - {met: ['portraits?', 'retratos?'], baq: erretr., spa: retr., cat: retr.}
  - {met: ['photographs', 'fotografias'], baq: argazkiak, spa: fot., cat: fot.}
  - {met: ['(?:audio|sound|computer(?: optical)?) discs', 'discos (?:de audio|sonoros|de ordenador)', 'discos'], baq: disko, spa: discos, cat: discos}
  - {met: ['(?:audio|sound|computer(?: optical)?) disc', 'disco (?:de audio|sonoro|de ordenador)', 'disco'], baq: disko, spa: disco, cat: disc}
  - {met: ['(?:audio|sound )cassettes', 'casetes(?: de audio)?'], baq: kasete, spa: casetes, cat: cassets}
  - {met: ['(?:audio|sound )cassette', 'casete(?: de audio)?'], baq: kasete, spa: casete, cat: casset}
  - {met: ['videodiscs'], baq: bideodisko, spa: videodiscos, cat: videodiscos}
  - {met: ['videodisc'], baq: bideodisko, spa: videodisco, cat: videodisc}
  - {met: ['online resource', 'recurso en linea'], baq: lineako baliabide, spa: recurso en línea, cat: recurs en línia}
  - {met: ['booklet', 'folleto'], baq: liburuxka, spa: folleto, cat: fullet}
  - {met: ['sound', 'sd\.', 'sonido', 'son\.'], baq: soinuduna, spa: son., cat: son.}
  - {met: ['colou?r', 'col\.'], baq: kol., spa: col., cat: col.}
  - {met: ['black and white', 'b&w', 'blanco y negro'], baq: z.-b., spa: bl. y n., cat: b/n}
  - {met: ['stereo\.?', 'estereo'], baq: estereo, spa: estéreo, cat: estèreo}
  - {met: ['analog(?:ue)?', 'analogico'], baq: analogikoa, spa: analógico, cat: analògic}
  - {met: ['minutes', 'minutos', 'min\.'], baq: min, spa: min, cat: min}
  - {met: ['approximately', 'aproximadamente'], baq: ca., spa: ca., cat: ca.}
  - {met: ['centimet\w+', 'cm\.'], baq: cm, spa: cm, cat: cm}
