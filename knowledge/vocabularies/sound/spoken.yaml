# Kinds of recording that are not music (appendix 1 of the sound manual): 008/30-31 and 084. The earliest that an item names wins.
language-course: {code: j, notation: SZ6, words: '(?:curso|metodo|curs|metode)s? (?:\w+ )?de (?:idiomas?|lengua|ingles|frances|aleman|italiano|euskera|espanol|angles)|aprend\w+ (?:ingles|frances|aleman|italiano|euskera|espanol)|hizkuntza[- ](?:metodo|ikastaro)\w*|(?:euskara|ingelesa|frantsesa) ikas\w+|language (?:course|learning|instruction)|methode de langue'}
interview: {code: t, notation: SZ2, words: 'entrevist\w+|elkarrizket\w+|interviews?|entretiens?|conversacion(?:es)?|solasaldi\w*|coloquio|debate'}
oral-history: {code: h, notation: SZ4, words: 'historia oral|ahozko historia\w*|oral history|testimonios|testigantz\w+|lekukotas\w+|archivo sonoro'}
autobiography: {code: a, notation: SZ3, words: 'autobiogra\w+'}
memoirs: {code: m, notation: SZ3, words: 'memoirs|libro de memorias'}
biography: {code: b, notation: SZ3, words: 'biogra\w+'}
poetry: {code: p, notation: SZ1, words: 'poesi\w+|poema[sk]?(?! sinfoni)|poemario|poetico|poemes|poems|poetry|olerki\w*|bertso\w*|recitad[oa]s?|errezitatu\w*'}
drama: {code: d, notation: SZ1, words: '(?:radio)?teatr[oe](?! musical)|antzerki\w*(?<!antzerki)|antzezlan\w*|radio ?(?:play|drama|novela)|adaptacion radiofonica|irrati[- ]antzerki\w*'}
folk-tales: {code: o, notation: SZ1, words: 'cuentos (?:populares|tradicionales)|herri[- ]ipuin\w*|ipuin herrikoi\w*|folk ?tales|leyendas|kondair\w+|rondalles'}
comedy: {code: k, notation: SZ1, words: 'chistes|txiste\w*|humor\w*|umore\w*|monologos?|bakarrizket\w+|comedy|acudits'}
fiction: {code: f, notation: SZ1, words: 'novel(?:a|as|s|·la)?|eleberri\w*|nobela\w*|cuentos?(?! musical)|ipuin\w*(?! musikal)|relatos?|contes?|narra(?:cion(?:es)?|tiva|zio\w*)|kontakizun\w*|ficcion|fiction|stories|roman'}
essay: {code: e, notation: SZ5, words: 'ensayos?|saiakera\w*|assaig|essays?'}
lecture: {code: l, notation: SZ5, words: 'conferencias?|discursos?|hitzaldi\w*|lectures?|speech(?:es)?|charlas?'}
report: {code: g, notation: SZ5, words: 'reportajes?|erreportaje\w*|documental|podcast'}
instruction: {code: i, notation: SZ5, words: 'autoayuda|audiogui\w+|instrucciones|jarraibide\w*'}
