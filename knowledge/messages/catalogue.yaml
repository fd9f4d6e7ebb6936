# What the library's catalogue, or another library's, says of a record.
duplicate:
  en: "The catalogue already has this edition, as record {number}: {label}. Add your copy to it."
  es: "El catálogo ya tiene esta edición, en el registro {number}: {label}. Añádale su ejemplar."
  eu: "Katalogoak badu edizio hau, {number} erregistroan: {label}. Gehitu hari zure alea."
other-edition:
  en: "The catalogue has another edition, as record {number}: {label}."
  es: "El catálogo tiene otra edición, en el registro {number}: {label}."
  eu: "Katalogoak beste edizio bat du, {number} erregistroan: {label}."
homonyms:
  en: "“{heading}” may be one of these in the catalogue: {candidates}. Choose one, or make a new heading."
  es: "«{heading}» puede ser uno de estos del catálogo: {candidates}. Elija uno o cree un encabezamiento nuevo."
  eu: "«{heading}» katalogoko hauetako bat izan daiteke: {candidates}. Aukeratu bat, edo sortu goiburu berria."
doubt.homonyms:
  en: The catalogue has headings that may be this one. Choose among them.
  es: El catálogo tiene encabezamientos que pueden ser este. Elija entre ellos.
  eu: Katalogoak hau izan daitezkeen goiburuak ditu. Aukeratu haien artean.
doubt.suggested:
  en: A suggestion from similar records in the catalogue. Keep it only if it fits.
  es: Sugerencia tomada de registros parecidos del catálogo. Consérvela solo si corresponde.
  eu: Katalogoko antzeko erregistroetatik ateratako iradokizuna. Utzi egokia bada soilik.
copied:
  en: Adapted from the record that {source} has for {number}.
  es: Adaptado del registro que {source} tiene para {number}.
  eu: "Iturri honek {number} zenbakirako duen erregistrotik egokitua: {source}."
source-failed:
  en: "The draft was made without {source}: {cause}."
  es: "El borrador se ha hecho sin {source}: {cause}."
  eu: "Zirriborroa iturri hau gabe egin da: {source} ({cause})."
authorised-heading:
  en: Use the authorised form, “{expected}”.
  es: Use la forma autorizada, «{expected}».
  eu: "Erabili forma onartua: «{expected}»."
authorised-heading.in-use:
  en: The catalogue's other records have “{expected}”.
  es: Los demás registros del catálogo tienen «{expected}».
  eu: Katalogoko beste erregistroek «{expected}» dute.
authorised-heading.homonyms:
  en: "This may be one of these in the catalogue: {candidates}. Choose one, or make a new heading."
  es: "Puede ser uno de estos del catálogo: {candidates}. Elija uno o cree un encabezamiento nuevo."
  eu: "Katalogoko hauetako bat izan daiteke: {candidates}. Aukeratu bat, edo sortu goiburu berria."
duplicate-record:
  en: "Record {number} seems to be of the same edition: {label}. Compare them, and merge them if so."
  es: "El registro {number} parece de la misma edición: {label}. Compárelos y, si lo es, fusiónelos."
  eu: "{number} erregistroa edizio berekoa dela dirudi: {label}. Alderatu, eta hala bada, bateratu."
