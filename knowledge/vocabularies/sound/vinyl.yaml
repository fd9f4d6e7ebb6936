# What makes a record's vinyl worth a note (597).
yellow: {spa: amarillo, baq: horia, cat: groc, words: 'amarillo|horia?|horiz|groc|yellow|jaune'}
red: {spa: rojo, baq: gorria, cat: vermell, words: 'rojo|gorri\w{0,3}|vermell|red|rouge'}
green: {spa: verde, baq: berdea, cat: verd, words: 'verde?|berde\w{0,3}|green|vert'}
blue: {spa: azul, baq: urdina, cat: blau, words: 'azul|urdin\w{0,3}|blau|blue|bleu'}
white: {spa: blanco, baq: zuria, cat: blanc, words: 'blanco?|(?:z|tx)uri\w{0,3}|white'}
orange: {spa: naranja, baq: laranja, cat: taronja, words: '[nl]aranja|taronja|orange'}
pink: {spa: rosa, baq: arrosa, cat: rosa, words: 'rosa|arrosa|pink|rose'}
purple: {spa: morado, baq: morea, cat: morat, words: 'morado|morea?|morat|violeta?|purple'}
gold: {spa: dorado, baq: urre-kolorekoa, cat: daurat, words: 'dorado|urre[- ]kolore\w*|daurat|gold'}
clear: {spa: transparente, baq: gardena, cat: transparent, words: 'transparente?|garden\w?|clear'}
square: {spa: cuadrado, baq: karratua, cat: quadrat, words: 'cuadrado|karratu\w?|quadrat|square'}
