# ISBD punctuation between MARC 21 subfields.
#
#   before    the marks that may end the subfield before this one. The first is added; any of them is omitted.
#             A key of two codes ("np") applies where the second follows the first. "" adds nothing.
#   enclosed  brackets around each run of these subfields
#   opens     the subfield that, in the stored form, opens with its own mark
#   stop      whether the field ends in a full stop when punctuation is included
#   display   where the Spanish rules and AbsysNet show the field otherwise
fields:
  - tags: ["020", "024"]
    before: {c: [":"], qq: [";"]}
    enclosed: {q: "()"}
  - tags: ["100", "400", "600", "700", "800", "900", "910"]
    before: &person
      c: [","]
      d: [","]
      e: [","]
      t: ["."]
      f: ["."]
      k: ["."]
      l: ["."]
      m: [","]
      n: [".", ","]
      mn: [",", "."]
      o: [";"]
      p: [".", ","]
      np: [",", "."]
      r: [","]
      s: ["."]
    enclosed: {q: "()", h: "[]"}
    stop: true
    display:
      before: &dates {d: [""], v: ["-", "--", ";"], x: ["-", "--"], y: ["-", "--"], z: ["-", "--"]}
      enclosed: {d: "()"}
  - tags: ["110", "410", "610", "710", "810", "901", "911"]
    before: {<<: *person, b: ["."], c: [""], d: [""], n: [""], tn: [".", ","], nd: [":", "."], dc: [":", "."], nc: [":", "."]}
    enclosed: {h: "[]"}
    stop: true
    display: &meeting
      before: {<<: *dates, nd: ["."], dc: ["."], nc: ["."]}
      enclosed: {ndc: "()"}
  - tags: ["111", "411", "611", "711", "811", "902", "912"]
    before: {<<: *person, e: ["."], j: [","], c: [""], d: [""], n: [""], tn: [".", ","], nd: [":", "."], dc: [":", "."], nc: [":", "."]}
    enclosed: {ndc: "()", h: "[]"}
    stop: true
    display: *meeting
  - tags: ["130", "430", "630", "730", "740", "903", "913"]
    before: &work {<<: *person, c: [""], d: [""], t: [""]}
    enclosed: {h: "[]"}
    stop: true
    display: {before: *dates}
  - tags: ["240", "243", "940", "941"]
    before: *work
    enclosed: {h: "[]"}
  - tags: ["830"]
    before: {<<: *work, v: [";"], x: [","]}
    stop: true
  - tags: ["210", "222"]
    enclosed: {b: "()"}
  - tags: ["245"]
    before:
      b: [":", "=", ";", "."]
      c: ["/"]
      f: [","]
      k: [":"]
      n: [".", ","]
      p: [".", ","]
      np: [",", "."]
      s: ["."]
    enclosed: {h: "[]"}
    opens: b
    stop: true
  - tags: ["242", "246", "247"]
    before: {b: [":", "="], c: ["/"], n: [".", ","], p: [".", ","], np: [",", "."], ia: [":"]}
    enclosed: {h: "[]"}
  - tags: ["250"]
    before: {b: ["/", "="]}
    stop: true
  - tags: ["260", "264"]
    before: {a: [";", "="], b: [":", "="], c: [","], ef: [":"], fg: [","], eg: [","]}
    enclosed: {efg: "()"}
    stop: true
  - tags: ["300"]
    before: {a: ["", "+", ";", ","], b: [":"], c: [";"], e: ["+"]}
  - tags: ["310", "321"]
    before: {b: [","]}
  - tags: ["440", "490"]
    before: {a: [".", "="], n: ["."], p: [".", ","], np: [",", "."], v: [";"], x: [","]}
  - tags: ["505"]
    before:
      t: ["--", ";", "."]
      gt: ["", "."]
      g: ["", "--", ";", "."]
      r: ["/"]
    stop: true
    display:
      before: {t: [";"], rt: ["."], gt: ["."], tg: ["."], rg: ["."]}
  - tags: ["500", "501", "502", "504", "508", "511", "515", "518", "520", "521", "525", "530", "538", "546", "550", "588"]
    stop: true
  - tags: ["150", "151", "155", "450", "451", "455", "648", "650", "651", "655", "750", "751", "755"]
    stop: true
    display: {before: *dates}
  - tags: ["773", "776", "777"]
    display:
      before: {t: ["."], b: [". --"], d: [". --"], g: [". --"], it: [""]}

# The fields whose subfield ends tell whether a record includes its punctuation.
style_tags: ["245", "250", "260", "264", "300", "490"]

# Words whose final stop is their own. Initials and forms such as "S.A." need no entry.
abbreviations:
  # Spanish and Catalan
  - abr abrev act adapt ago ampl anot ant aprox arm arr aum augm av avda bibliogr bl ca cap cía cia col comp coord
  - cop corp corr cuad dcha dep depto desp despl dib dic dir dirs distr doc dpto dr dra dres ed eds edic ej ejs ene esp estereofón etc
  - ex exc excma excmo facs facsím fasc feb fig figs fol fot fots grab gráf gràf hnos il il·l ilma ilmo ilus ilustr imp impr inc incl int interp introd izq
  - jul jun lám làm lit ltda map mn ms mss mús neg nov núm núms num oct op orq pág págs pàg part pbro pl pleg pp pref
  - prel prof pról pròl pseud pt pta ptas publ rec recop red ref reimp reimpr reprod retr rev rúst sec secc sel sep sept ser seud sig
  - son sr sra sras sres srta sta sto sup supl tall tel tip tít trad ud uds univ vda vol vols
  # Basque
  - adib arg argit argk argtz berrarg berrinp berrik esk gehi graf hitz inp ir irud itzul itzulp kol koord lib liburuk
  - moldak or orr prest sarr soin zab zb zenb zk zuz zuzend
  # English, French, German, Italian and Latin
  - al approx assn aufl ausg bd bearb bros cf ch chap co cie comps dept diagr diagrs éd enl erw facsim facsims fl front
  - geneal govt hrsg ill illus in jr ltd misc mr mrs mt no nos nr numb pbk photos port ports pub repr sd si st tr vs
  - jan apr aug dec calif mass conn fla mich minn wash wis colo ariz tenn okla eng
