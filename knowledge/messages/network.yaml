# Findings of the network's rules for every material.
network-leader:
  en: Set leader/{position} to {expected}.
  es: Ponga {expected} en cabecera/{position}.
  eu: Jarri {expected} goiburua/{position} posizioan.
network-fixed-values:
  en: Set 008/{position} to {expected}.
  es: Ponga {expected} en 008/{position}.
  eu: Jarri {expected} 008/{position} posizioan.
book-codes.illustrated:
  en: '300 $b gives illustrations: code them in 008/18-21.'
  es: '300 $b indica ilustraciones: codifíquelas en 008/18-21.'
  eu: '300 $b-k irudiak adierazten ditu: kodetu 008/18-21 posizioetan.'
book-codes.unillustrated:
  en: 008/18 codes illustrations and 300 has none. Add them in $b, or clear the code.
  es: 008/18 indica ilustraciones y el 300 no. Añádalas en $b o borre el código.
  eu: 008/18k irudiak adierazten ditu eta 300ak ez. Gehitu $b-n, edo ezabatu kodea.
book-codes.conference:
  en: 'The main entry is a conference: set 008/29 to 1.'
  es: 'El encabezamiento es un congreso: ponga 1 en 008/29.'
  eu: 'Sarrera nagusia biltzar bat da: jarri 1 008/29 posizioan.'
place-code:
  en: The country code of {place} is {expected}; check 008/15-17.
  es: El código de país de {place} es {expected}; revise 008/15-17.
  eu: '{place} herriaren herrialde-kodea {expected} da; berrikusi 008/15-17.'
cataloguing-source:
  en: Give {expected} as the transcribing agency in $c.
  es: Indique {expected} como centro transcriptor en $c.
  eu: Jarri {expected} zentro transkribatzaile gisa $c-n.
cataloguing-source.missing:
  en: Add an 040 with the library ($a), the language of cataloguing ($b) and the transcribing agency ($c).
  es: Añada un 040 con la biblioteca ($a), la lengua de catalogación ($b) y el centro transcriptor ($c).
  eu: 'Gehitu 040 bat: liburutegia ($a), katalogazio-hizkuntza ($b) eta zentro transkribatzailea ($c).'
cataloguing-source.library:
  en: Add the library's code in $a.
  es: Añada el código de la biblioteca en $a.
  eu: Gehitu liburutegiaren kodea $a-n.
cataloguing-source.order:
  en: Put the subfields in the order $a $b $c.
  es: Ponga los subcampos en el orden $a $b $c.
  eu: 'Jarri azpieremuak hurrenkera honetan: $a $b $c.'
cataloguing-language:
  en: For an item in this language, the language of cataloguing ($b) is {expected}.
  es: Para un documento en esta lengua, la lengua de catalogación ($b) es {expected}.
  eu: Hizkuntza honetako dokumentu batean, katalogazio-hizkuntza ($b) {expected} da.
cataloguing-language.terms:
  en: 'The record''s terms are in {expected}: say so in $b.'
  es: 'Los términos del registro están en {expected}: indíquelo en $b.'
  eu: 'Erregistroko terminoen hizkuntza {expected} da: adierazi $b-n.'
cataloguing-language.item:
  en: 'The title and the language of cataloguing both point to {expected}: code it in 008/35-37.'
  es: 'El título y la lengua de catalogación apuntan a {expected}: codifíquelo en 008/35-37.'
  eu: 'Izenburuaren eta katalogazio-hizkuntzaren arabera, hizkuntza {expected} da: kodetu 008/35-37 posizioetan.'
title-language:
  en: 'The title seems to be in {expected}: check 008/35-37.'
  es: 'El título parece estar en {expected}: revise 008/35-37.'
  eu: 'Izenburuaren hizkuntza {expected} dela dirudi: berrikusi 008/35-37.'
language-note.languages:
  en: Name the languages of 041 in a 546.
  es: Indique en un 546 las lenguas del 041.
  eu: Aipatu 041eko hizkuntzak 546 batean.
language-note.translation:
  en: Give the original title, or else the original's language, in a 594.
  es: Dé en un 594 el título original o, en su defecto, la lengua original.
  eu: Eman jatorrizko izenburua, edo bestela jatorrizko hizkuntza, 594 batean.
language-note.original:
  en: 'The first indicator says that this is a translation: add the original''s language in $h.'
  es: 'El primer indicador dice que es una traducción: añada la lengua original en $h.'
  eu: 'Lehen adierazlearen arabera itzulpena da: gehitu jatorrizko hizkuntza $h-n.'
language-note.needless:
  en: 'The 008 is enough for one language and no translation: remove or complete the 041.'
  es: 'Para una sola lengua sin traducción basta el 008: quite o complete el 041.'
  eu: 'Hizkuntza bakarra bada eta itzulpena ez, 008 nahikoa da: kendu edo osatu 041.'
language-note.differs:
  en: 'The 546 names {named}: make the codes and the note agree.'
  es: 'El 546 menciona {named}: haga coincidir los códigos y la nota.'
  eu: '546ak hauek aipatzen ditu: {named}. Jarri bat kodeak eta oharra.'
language-note.parallel:
  en: 'Parallel texts include a translation: if so, set the first indicator to 1.'
  es: 'Los textos paralelos incluyen una traducción: si es así, ponga 1 en el primer indicador.'
  eu: 'Testu paraleloek itzulpena dute: hala bada, jarri 1 lehen adierazlean.'
language-codes:
  en: Code in 041 the languages that 546 names.
  es: Codifique en el 041 las lenguas que menciona el 546.
  eu: Kodetu 041ean 546ak aipatzen dituen hizkuntzak.
language-codes.translation:
  en: 'This is a translation: add an 041 with the original''s language in $h.'
  es: 'Es una traducción: añada un 041 con la lengua original en $h.'
  eu: 'Itzulpena da: gehitu 041 bat, jatorrizko hizkuntza $h-n duela.'
language-note-form:
  en: Write the note as "{expected}".
  es: Redacte la nota como «{expected}».
  eu: 'Idatzi oharra honela: «{expected}».'
language-note-form.language:
  en: Write the note in the language of cataloguing.
  es: Redacte la nota en la lengua de catalogación.
  eu: Idatzi oharra katalogazio-hizkuntzan.
original-note:
  en: Write the note as "{expected}".
  es: Redacte la nota como «{expected}».
  eu: 'Idatzi oharra honela: «{expected}».'
note-field:
  en: Move this note to {expected}.
  es: Pase esta nota al {expected}.
  eu: Eraman ohar hau {expected} eremura.
stored-punctuation:
  en: Remove the ISBD punctuation from {tag}; the system supplies it.
  es: Quite la puntuación ISBD del {tag}; la genera el sistema.
  eu: Kendu ISBD puntuazioa {tag} eremutik; sistemak sortzen du.
title-remainder:
  en: Open $b with "{mark} ".
  es: Empiece $b con «{mark} ».
  eu: 'Hasi $b honela: «{mark} ».'
variant-required:
  en: 'Add a 246 with the title spelt out: {expected}.'
  es: 'Añada un 246 con el título en letra: {expected}.'
  eu: 'Gehitu 246 bat, izenburua letraz duela: {expected}.'
variant-required.parallel:
  en: 'Add a 246 for the parallel title: {expected}.'
  es: 'Añada un 246 para el título paralelo: {expected}.'
  eu: 'Gehitu 246 bat pareko izenburuarentzat: {expected}.'
variant-form:
  en: 'Drop the opening article, which no indicator of 246 skips: {expected}.'
  es: 'Omita el artículo inicial, que ningún indicador del 246 salta: {expected}.'
  eu: 'Kendu hasierako artikulua, 246ko adierazleek ez baitute saltatzen: {expected}.'
variant-form.indicator:
  en: Set this indicator to {expected}.
  es: Ponga {expected} en este indicador.
  eu: Jarri {expected} adierazle honetan.
variant-form.same:
  en: Remove this 246, which repeats the title proper.
  es: Quite este 246, que repite el título propiamente dicho.
  eu: Kendu 246 hau, izenburu nagusia errepikatzen du eta.
series-entry:
  en: Trace the series in an 830, or in an 800 if it is one author's, and set the first indicator to 1.
  es: Dé la serie en un 830, o en un 800 si es de un autor, y ponga 1 en el primer indicador.
  eu: Eman seriea 830 batean, edo 800 batean egile batena bada, eta jarri 1 lehen adierazlean.
series-entry.indicator:
  en: 'The series is traced: set the first indicator to 1.'
  es: 'La serie tiene secundaria: ponga 1 en el primer indicador.'
  eu: 'Serieak sarrera du: jarri 1 lehen adierazlean.'
series-entry-form:
  en: Give the volume's number in 490 $v only.
  es: Dé el número del volumen solo en 490 $v.
  eu: Eman liburukiaren zenbakia 490 $v-n soilik.
series-entry-form.statement:
  en: Add the series statement that justifies the 830.
  es: Añada la mención de serie que justifica el 830.
  eu: Gehitu 830a justifikatzen duen seriearen aipua.
subject-languages.indicator:
  en: Set the second indicator to {expected} (1 Spanish, 4 Basque).
  es: Ponga {expected} en el segundo indicador (1 castellano, 4 euskera).
  eu: Jarri {expected} bigarren adierazlean (1 gaztelania, 4 euskara).
subject-languages.choose:
  en: Set the second indicator to 1 for Spanish, 4 for Basque or 7 for a term that is the same in both.
  es: Ponga en el segundo indicador 1 para castellano, 4 para euskera o 7 si el término es igual en ambas.
  eu: Jarri bigarren adierazlean 1 gaztelaniarentzat, 4 euskararentzat edo 7 terminoa bietan berdina bada.
subject-languages.one-language:
  en: 'Indicator 7 is for a term that is the same in both languages: give this one as a pair, with 1 and 4.'
  es: 'El indicador 7 es para términos iguales en ambas lenguas: dé este en pareja, con 1 y 4.'
  eu: '7 adierazlea bi hizkuntzetan berdinak diren terminoentzat da: eman hau bikotean, 1 eta 4 jarrita.'
subject-languages.basque:
  en: 'A {tag} lacks its Basque twin: add it with second indicator 4.'
  es: 'A un {tag} le falta su pareja en euskera: añádala con segundo indicador 4.'
  eu: '{tag} bati euskarazko bikotea falta zaio: gehitu, bigarren adierazlea 4 duela.'
subject-languages.spanish:
  en: 'A {tag} lacks its Spanish twin: add it with second indicator 1.'
  es: 'A un {tag} le falta su pareja en castellano: añádala con segundo indicador 1.'
  eu: '{tag} bati gaztelaniazko bikotea falta zaio: gehitu, bigarren adierazlea 1 duela.'
subject-subdivision:
  en: Put each subdivision in its own subfield, without hyphens.
  es: Ponga cada subdivisión en su subcampo, sin guiones.
  eu: Jarri azpibanaketa bakoitza bere azpieremuan, marratxorik gabe.
twin-alone:
  en: '{tag} is the twin of a {source}, and the record has none. Add it, or correct this tag.'
  es: El {tag} es la pareja de un {source}, y el registro no lo tiene. Añádalo o corrija esta etiqueta.
  eu: '{tag} eremua {source} baten bikotea da, eta erregistroak ez du halakorik. Gehitu, edo zuzendu etiketa hau.'
twin-alone.indicator:
  en: Give {tag} the first indicator of its {source}.
  es: Dé al {tag} el primer indicador de su {source}.
  eu: Eman {tag} eremuari bere {source} eremuaren lehen adierazlea.
other-carrier:
  en: Add the {needed} that this note calls for.
  es: Añada el {needed} que requiere esta nota.
  eu: Gehitu ohar honek eskatzen duen {needed} eremua.
other-carrier.note:
  en: Add a 530 that says where else the item is available.
  es: Añada un 530 que indique en qué otro soporte está disponible.
  eu: Gehitu 530 bat, beste zein euskarritan dagoen dioena.
link-wording:
  en: Write "{expected}", in the language of cataloguing.
  es: Escriba «{expected}», en la lengua de catalogación.
  eu: Idatzi «{expected}», katalogazio-hizkuntzan.
entry-function:
  en: Leave the function ("{value}") out of the entry.
  es: Omita la función («{value}») en el encabezamiento.
  eu: Kendu funtzioa («{value}») sarreratik.
entry-required:
  en: Add an entry for "{name}", named in 245 $c.
  es: Añada una entrada para «{name}», que figura en 245 $c.
  eu: 'Gehitu sarrera bat 245 $c-n ageri den honentzat: «{name}».'
unused-field:
  en: Remove {tag}, which new records do not use.
  es: Quite el {tag}, que no se usa en los registros nuevos.
  eu: Kendu {tag} eremua, erregistro berrietan ez baita erabiltzen.
unused-field.rda:
  en: Remove {tag}, which belongs to RDA.
  es: Quite el {tag}, que es propio de RDA.
  eu: Kendu {tag} eremua, RDArena baita.
