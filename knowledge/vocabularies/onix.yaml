# ONIX for Books 2.1 and 3: the tags and codes (EDItEUR's lists) that Fitxa reads.
# Composites are spelt alike in both forms, so only data elements need their short tag.
short_tags: {a001: recordreference, a002: notificationtype, b003: publicationdate, b004: isbn, b005: ean13, b006: upc,
  b008: ismn, b012: productform, b014: productformdescription, b016: seriesissn, b018: titleofseries,
  b019: numberwithinseries, b023: titleofset, b026: itemnumberwithinset, b028: distinctivetitle, b029: subtitle,
  b030: titleprefix, b031: titlewithoutprefix, b032: translationoftitle, b034: sequencenumber, b035: contributorrole,
  b036: personname, b037: personnameinverted, b039: namesbeforekey, b040: keynames, b041: namesafterkey,
  b047: corporatename, b049: contributorstatement, b052: conferencename, b053: conferencenumber, b054: conferencedate,
  b055: conferenceplace, b057: editionnumber, b058: editionstatement, b059: languageoftext, b060: originallanguage,
  b061: numberofpages, b062: illustrationsnote, b064: basicmainsubject, b065: bicmainsubject,
  b067: subjectschemeidentifier, b069: subjectcode, b070: subjectheadingtext, b073: audiencecode, b079: imprintname,
  b081: publishername, b083: countryofpublication, b087: copyrightyear, b125: numberofillustrations,
  b191: mainsubjectschemeidentifier, b202: titletype, b203: titletext, b204: audiencecodetype, b206: audiencecodevalue,
  b209: cityofpublication, b210: numberofpieces, b218: extenttype, b219: extentvalue, b220: extentunit,
  b221: productidtype, b244: idvalue, b247: prefixtokey, b249: unnamedpersons, b252: languagecode, b253: languagerole,
  b254: pagesroman, b255: pagesarabic, b273: seriesidtype, b291: publishingrole, b306: date, c093: measuretypecode,
  c094: measurement, c095: measureunitcode, d100: annotation, d101: maindescription, d102: texttypecode, d104: text,
  g126: prizename, g127: prizeyear, g129: prizecode, m184: defaultlanguageoftext, x315: measuretype,
  x322: numberofitemsofthisform, x329: collectiontype, x344: collectionidtype, x409: titleelementlevel, x410: partnumber,
  x422: illustrated, x426: texttype, x448: publishingdaterole}

# Elements that are a meaning by themselves.
elements: {isbn: isbn, ean13: ean, upc: ean, ismn: ismn, translationoftitle: original_title, languageoftext: language,
  originallanguage: original_language, illustrationsnote: illustrations, cityofpublication: place,
  publicationdate: date, copyrightyear: copyright_date, conferencename: conference, conferencenumber: meeting_number,
  conferencedate: meeting_date, conferenceplace: meeting_place}
# List 5.
identifiers: {"15": isbn, "02": isbn, "03": ean, "04": ean, "05": ismn, "25": ismn, "17": legal_deposit}
# List 15.
titles: {"03": original_title, "06": parallel_title}
# List 22.
languages: {"01": language, "08": language, "02": original_language, "09": subtitle_language}
# List 17. Any other role is a contributor's.
roles: {A01: author, A02: author, A14: author, A38: author, A03: screenwriter, A04: lyricist, A05: lyricist,
  A06: composer, A07: illustrator, A08: photographer, A12: illustrator, A13: photographer, A35: illustrator,
  A15: prefacer, A16: prefacer, A19: prefacer, A22: prefacer, A23: prefacer, A24: prefacer, A29: prefacer,
  A30: developer, A39: cartographer, B01: editor, B03: adapter, B04: adapter, B05: adapter, B06: translator,
  B08: translator, B10: translator, B11: editor, B13: editor, B15: editor, B16: editor, B20: editor, C01: editor,
  C02: editor, D01: producer, D02: director, D03: conductor, E01: actor, E03: narrator, E05: performer,
  E06: performer, E07: narrator, E08: performer, E99: performer}
# Lists 7 and 150, by the whole code or its first letter: the material and its carrier.
forms:
  A: [sound, ""]
  AB: [sound, casete]
  AC: [sound, CD]
  AE: [sound, vinilo]
  AJ: [sound, online]
  AN: [sound, online]
  AO: [sound, online]
  B: [book, ""]
  C: [map, ""]
  D: [computer, ""]
  DB: [computer, CD-ROM]
  DE: [computer, cartucho]
  DF: [computer, disquete]
  DG: [computer, online]
  DH: [computer, online]
  DI: [computer, DVD-ROM]
  E: [computer, online]
  F: [video, ""]
  M: [microform, ""]
  MB: [microform, microficha]
  MC: [microform, microfilm]
  PI: [score, ""]
  PJ: [graphic, ""]
  PK: [graphic, cartel]
  V: [video, ""]
  VI: [video, DVD]
  VJ: [video, VHS]
  VO: [video, Blu-ray]
# List 23: page counts, best first.
page_counts: ["00", "11", "05", "07", "06", "08", "10"]
# Lists 153 (ONIX 3) and 33 (2.1): descriptions, the short one first.
summaries: {textcontent: ["02", "03"], othertext: ["02", "01", "03"]}
# List 28.
audiences: {"02": infantil, "03": juvenil}
# What the start of a Thema, BIC or BISAC code says of the genre.
genres: {FIC: novela, POE: poesía, DRA: teatro, BIO: biografía, JUV: novela infantil, YAF: novela juvenil,
  YF: novela infantil, DC: poesía, DD: teatro, DNB: biografía, BG: biografía, F: novela}
