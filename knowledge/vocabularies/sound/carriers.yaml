# Carriers: the 007 of the usual kind, the designation in 300 $a for one and for several, the system that follows it,
# and the usual speed and diameter. `words` is a regular expression; where two match at one place the earlier wins.
# `kind_of` names the family that this carrier narrows, when a source gives both.
sacd: {kind_of: cd, code: "sd fsngnnmmned", unit: disc, system: SA-CD, size: 12, words: 'sa-?cds?a?|super[- ]audio(?:[- ]cd)?'}
cd-extra: {kind_of: cd, code: "sd fsngnnmmned", unit: disc, system: CD-DA Extra, size: 12, words: 'cd(?:-da)?[- ](?:extra|plus)|enhanced cd|cd (?:\w+ ){0,3}pista interactiva'}
minidisc: {code: "sd fsnznnmmned", unit: disc, system: Minidisc, words: 'mini-?dis[ck]\w*'}
cd-mp3: {kind_of: cd, code: "sd fsngnnmmned", unit: disc, system: CD-MP3, size: 12, words: 'cds?[- ]\(?mp3|mp3[- ]cd'}
cd: {code: "sd fsngnnmmned", unit: disc, system: CD-DA, size: 12, words: 'cd(?:-da|-r|s|a|ak|an|ko)?|cedes?|(?:discos? )?compactos?|dis[ck]o (?:konpaktu|trinko)\w*|discs? compactes?|compact dis[ck]s?|disques? compacts?'}
dat: {code: "ss zsnzlzmzned", unit: cassette, system: DAT, words: 'dat'}
cassette: {code: "ss lsnjlcmznue", unit: cassette, words: '(?:musi)?[ck]as+et+e?(?:s|a|ak|an)?|cintas?(?! (?:abierta|magnetofonica))|zinta|k7|mc|tapes?'}
reel: {code: "st uunuuuuunue", unit: reel, words: 'bobinas?|cinta (?:abierta|magnetofonica)|reel[- ]to[- ]reel|magnetofoi[- ]zinta\w*'}
cartridge: {code: "sg msnomdmznue", unit: cartridge, words: 'cartuchos?|kartutxo\w*|8[- ]track'}
cylinder: {code: "se umssnnmwhua", unit: cylinder, words: '[cz]ilindro\w*|cylinders?'}
shellac: {kind_of: vinyl, code: "sd dmsdnnmsnue", unit: disc, speed: 78, size: 25, words: 'pizarra|arbel\w*|shellac|baquelita|78 ?(?:r\.? ?p\.? ?m|b/min|tours)'}
maxi: {kind_of: vinyl, code: "sd csmennmpnue", unit: disc, speed: 45, size: 30, words: 'maxi(?:[- ]?single\w*)?'}
single: {kind_of: vinyl, code: "sd csmcnnmpnue", unit: disc, speed: 45, size: 18, words: 'single\w{0,2}|sencillos?'}
vinyl: {code: "sd bsmennmpnue", unit: disc, speed: 33, size: 30, words: 'lp(?:s|a|ak)?|elepes?|long play|[vb]inil\w*|vinyl\w*|microsurco|(?:33|45|16)(?: ?1/3|⅓)? ?(?:r\.? ?p\.? ?m|b/min|tours)'}
online: {code: "sr nsnnnnnnned", unit: online, words: 'digital media|archivo digital|descarga digital|streaming|mp3|flac|files?|online|en linea'}
