# Everyday words for kinds of music, and what each gives: a genre of genres.yaml, a notation for 084 and 008/18-19.
# `words` is a regular expression over text in lower case without accents. Where two match at one place the earlier wins.
# A `broad` style gives way to any other. `led_by: composer` enters the record under the composer, not the performer.
childrens-carols: {genre: carols, also: children, notation: SR22, form: cr, words: 'villancicos infantiles|haurrentzako gabon[- ]kant\w+|children.s carols'}
musical-tales: {genre: children, notation: SR23, form: uu, words: 'cuentos? musical(?:es)?|ipuin musikal\w*|contes? musicals?|musical tales?|opera infantil'}
lullabies: {genre: lullabies, notation: SR21, form: sg, words: 'nanas?|canci\w+ de cuna|lo[- ]?kant\w+|sehaska[- ](?:kant|abesti)\w*|cancons? de bressol|lullab\w+|berceuses'}
carols: {genre: carols, notation: SR17, form: cr, words: 'villancicos?|navid\w+|gabon(?:etako)?[- ](?:kant|abesti)\w*|eguberri\w*|nadales|nadal|carols?|christmas|chants? de noel|bilantziko\w*'}
children: {genre: children, notation: SR21, form: sg, words: 'infantil(?:es|s)?|para (?:los )?(?:nin[oa]s|bebes|peques|mas pequenos)|haur(?:rentza\w+|[- ](?:kant|abesti|musika)\w*)|ume(?:entza\w+|[- ]kant\w+)|txikien(?:en)?tza\w+|children\w*|kids|nursery rhymes|per a (?:nens|infants)|pour enfants|comptines'}
soundtracks: {genre: soundtracks, notation: SR72, form: mp, led_by: composer, words: 'bandas? sonoras?|bandes sonores|b\.? ?s\.? ?o|o\.?s\.?t|soinu[- ]band\w+|sound ?tracks?|musica (?:\w+ )?(?:de|para|de la) (?:cine|peliculas?|la serie|television)|(?:film|movie|original) (?:music|score)|film\w* musika\w*|zinema(?:rako)?[- ]musika\w*|bande originale|musique de film|stage (?:&|and) screen'}
musicals: {genre: musicals, notation: SQ55, form: mc, led_by: composer, words: 'teatro musical|teatre musical|comedi[ae]s? musical\w*|(?:el|un|the|a) musical|musicals|^musical(?:es|a)?$|antzerki musikal\w*|revista musical|cuples?|broadway|original cast'}
gospel: {genre: gospel, notation: SR51, form: gm, words: 'gospel\w*|espirituales|spirituals?|work songs?'}
rhythm-and-blues: {genre: blues, notation: SR58, form: bl, words: 'rhythm (?:and|&|n) blues|r ?[&n] ?b'}
blended-rock: {genre: rock, notation: SR63, form: rc, words: '(?:blues|folk|country|latin|jazz|southern|triki)[- ]rock\w*|rock\w? (?:latino|andaluz|urbano|sureno|clasico|radical|en espanol)|classic rock|naparmex'}
triki-pop: {genre: pop, notation: SR63, form: pp, words: 'triki[- ]?(?:pop|punk)\w*'}
blues: {genre: blues, notation: SR51, form: bl, words: 'blues(?:a|eko|man)?|boogie[- ]woogie'}
soul: {genre: soul, notation: SR58, form: jz, words: 'soul\w{0,3}|funky?|funka|motown|doo[- ]wop'}
early-jazz: {genre: jazz, notation: SR52, form: jz, words: 'dixie(?:land)?|new orleans|nueva orleans|zydeco|cajun|hot jazz'}
ragtime: {genre: jazz, notation: SR52, form: rg, words: 'ragtime'}
bop: {genre: jazz, notation: SR54, form: jz, words: '(?:hard|be|post)[- ]?bop\w?|bop|cool jazz\w?|jazz\w? \(?cool|jazz modal'}
latin-jazz: {genre: jazz, notation: SR55, form: jz, words: 'latin[- ]jazz\w?|jazz\w? (?:latino\w*|afrocubano|etni[ck]\w+|flamenco)|flamenco[- ]jazz|bossa(?: nova)?'}
free-jazz: {genre: jazz, notation: SR56, form: jz, words: 'free[- ]jazz\w?|jazz\w?[- ]\(?(?:fusion?\w*|libre|free|askea)|fusion jazz\w?'}
new-jazz: {genre: jazz, notation: SR57, form: jz, words: '(?:acid|nu|hip[- ]hop)[- ]jazz\w?'}
classic-jazz: {genre: jazz, notation: SR53, form: jz, words: 'swing\w?|big ?bands?|jazz\w? \(?(?:[ck]lasi[ck]o\w?|vocal|manouche)|(?:vocal|classic) jazz\w?'}
jazz: {genre: jazz, notation: SR5, form: jz, broad: true, words: 'jazz\w{0,4}'}
rock-and-roll: {genre: rock, notation: SR61, form: rc, words: "rock[- ]?(?:and|&|'? ?n ?'?)[- ]?roll\\w?|rockabilly\\w?|psychobilly|rocanrol|surf"}
progressive: {genre: rock, notation: SR64, form: rc, words: 'rock\w? (?:progres+i\w+|sinfoni\w+|p?si[ck]odeli\w+)|(?:prog(?:ressive)?|symphonic|psychedelic|art|space)[- ]rock|psicodelia|krautrock'}
hard-rock: {genre: hard-rock, notation: SR65, form: rc, words: 'hard[- ]?rock\w{0,3}|rock (?:duro|dur|gogor\w*)|stoner|glam'}
metal: {genre: metal, notation: SR65, form: rc, words: '(?:heavy|th?rash|death|black|doom|power|speed|gothic|nu|folk)[- ]metal\w{0,3}|heavy\w?|(?<!de )(?<!viento )(?<!viento-)metal(?:a|ero|core)?|thrash|grindcore|rock goti[ck]o\w?'}
garage: {genre: rock, notation: SR66, form: rc, words: 'garage(?: rock)?|rock (?:de )?gara[gj]e\w*|grunge\w?|noise'}
punk: {genre: punk, notation: SR66, form: rc, words: '(?:post[- ]?|pop[- ])?punk\w{0,3}(?:[- ]rock\w?)?|hard[- ]?core\w?|oi!'}
indie: {genre: indie, notation: SR62, form: pp, words: 'indie\w{0,2}(?:[- ](?:pop|rock|folk)\w?)?|(?:pop|rock)\w? (?:independiente|alternati[bv]o\w?)|alternative(?: rock)?|shoegaze|britpop|indietroni\w+'}
ska: {genre: ska, notation: SR68, form: pp, words: 'ska|rocksteady'}
reggae: {genre: reggae, notation: SR68, form: pp, words: 'reggae\w{0,2}|dub|dancehall|ragga'}
# The scheme lists hip-hop with dance music and rap with reggae; the manual's own hip hop record is in SR68.
hip-hop: {genre: hip-hop, notation: SR68, form: pp, words: 'hip[- ]?hop\w{0,3}|rap(?:a|er[oa]s?|per|lari\w*)?|trap'}
electroacoustic: {genre: experimental, notation: SP3, form: uu, led_by: composer, words: 'ele[ck]troa[ck]o?usti\w+|musica concreta|musique concrete'}
experimental: {genre: experimental, notation: SP4, form: uu, words: 'e[sx]perimental\w*|arte sonoro|sound art|improvisacion libre|avant[- ]?garde'}
electronic: {genre: electronic, notation: SR67, form: pp, words: 'ele[ck]troni(?:ca|koa|ka|c|que)|te[ck]h?no\w?(?:[- ]?pop)?|house|trance|(?:synth|electro)[- ]?pop|electro|musica (?:disco|dance)|dance(?! music)|ba[ck]alao|drum (?:and|&|n) bass|new wave|trip[- ]hop|edm|dubstep'}
new-age: {genre: new-age, notation: SR9, form: uu, words: 'new[- ]age|nuevas musicas|musika berri\w+|noves musiques|chill[- ]?out|ambient|lounge|relaja\w+|erlaxa\w+|relax\w*|medita[ctz]\w+'}
songwriters: {genre: songwriters, notation: SR41, form: pp, words: '[ck]antautor\w*|cancion (?:de autora?|protesta)|canco d.autor|nova canco|kantagile\w*|singer[- /]songwriter|auteur[- ]compositeur\w*|nueva trova'}
light: {genre: light, notation: SR41, form: pp, words: '(?:cancion(?:es)?|musica) (?:ligera|melodica|espanola|romantica)s?|(?:abesti|musika|kant[au]) arin\w*|(?:canco|musica) lleugera|easy listening|light music|melodic[oa]|baladas|baladista|boleros?|coplas?|crooner|chanson|varietes?'}
flamenco: {genre: flamenco, notation: SR394, form: xr, words: 'flamen[ck]\w*|cante(?: jondo)?|cantaora?|bulerias|soleares|seguiriyas|saetas'}
fado: {genre: fados, notation: SR374, form: fm, words: 'fado(?:s|a|ak)?|fadista'}
celtic: {genre: celtic, notation: SR3, form: fm, words: '[cz]elt(?:a|as|ic|ique|iar\w*)'}
bluegrass: {genre: country, notation: SR354, form: bg, words: 'bluegrass'}
country: {genre: country, notation: SR354, form: cy, words: 'countrya?|honky[- ]tonk|americana(?= |$)(?<!\w americana)'}
regional-dances: {genre: regional-dances, notation: SR83, form: df, words: '(?:bailes?|danzas?) (?:regional|tradicional|folclorica|popular|vasca)\w*|(?:eskualdeko|euskal|herri)[- ]dantz\w+|jotas?|sevillanas|mu[i]?neiras|sardan[ae]s|chotis|folk dances'}
ballroom: {genre: ballroom, notation: SR82, form: df, words: 'bailes? de salon|areto[- ]dantz\w+|balls? de salo|ballroom|valses|balsak|waltzes|pol[ck]as'}
popular-dances: {genre: ballroom, notation: SR83, form: df, words: 'tango(?:s|a|ak)?|pasodoble\w*|salt?sa|merengue\w?|mambos?|cha[- ]?cha[- ]?cha|rumbas?|sambas?|cumbias?|bachatas?|charleston|reg+[ua]e?ton'}
marches: {genre: marches, notation: SR73, form: mr, words: '(?:marchas?|musica|marxes) militar\w*|(?:martxa|musika) militar\w*|military (?:march\w*|music)'}
anthems: {genre: anthems, notation: SR73, form: hy, words: 'himno(?:s|ak?)?|himnes|ereserki\w*|anthems?'}
street-bands: {genre: band, notation: SR76, form: mu, words: '(?:ch|tx)arang\w+|fanfarr\w+|tamborrad\w+|danborrad\w+|pasacalles|kalejir\w+|marching bands?'}
band: {genre: band, notation: SQ4, form: mu, words: 'musica (?:para|de|per a) band[ae]s?|bandas? (?:de musica|municipal|sinfonica)|musika[- ]band\w+|udal[- ]band\w+|band(?:entzako|arako) musika\w*|(?:brass|wind|concert) bands?'}
sounds: {genre: sounds, notation: SR79, form: nn, instrumental: true, words: 'efectos (?:de sonido|sonoros|especiales)|sonidos (?:diversos|de\w?|naturales)|soinu[- ]efektu\w*|hainbat soinu|natura\w* soinu\w*|sound effects|nature sounds|field recordings?|paisajes? sonoros?|cantos? de (?:aves|pajaros)|txori[- ]kant\w+|birdsong|bruitages?'}
plainchant: {genre: religious, notation: SR11, form: uu, words: 'gregori\w+|canto llano|plain(?:chant|song)|monodia'}
other-faiths: {genre: religious, notation: SR19, form: cb, words: 'mantras?|budista\w*|buddhist|sufi\w*|sinagog\w+'}
religious: {genre: religious, notation: SR1, form: mu, led_by: composer, words: 'religios[oa]s?|religious|religieuse|erlijio\w*|sacr[oa]s?|sacred|sacree|sakr\w+|liturgi\w+|eliz[- ]kant\w+'}
choral: {genre: choral, notation: SB, form: mu, led_by: composer, words: '[ck]oral(?:es|a|ak|s)?|choral\w?|(?:abesbatz|koru)\w*[- ]musika\w*|musica (?:de|para) coros?|polifonia'}
# A choir that sings gospel or carols goes under those.
choir: {genre: choral, notation: SB, form: mu, broad: true, led_by: composer, words: 'coros?|choirs?|abesbatz\w*|koru\w*|orfeo\w*|ochote|otxote\w*|escolania'}
vocal: {genre: vocal, notation: SA, form: sg, led_by: composer, words: 'musica vocal|ahots[- ]musika\w*|vocal music|musique vocale|cancion lirica|lirica|arias|romanzas'}
# Lower-case "folk" or "popular" alone says no more than that the music is traditional.
traditional: {genre: traditional, notation: SR3, form: fm, words: 'tradi[cz]ional\w*|tradition+[ae]l\w*|herri[- ](?:musika|kant|abesti)\w*|fol[ck]lor\w+|folka?|(?:canciones|cantos|cancons) populares?|triki(?:tixa|trixa)?\w{0,3}|musicas? del mundo|munduko musik\w+|world(?: music)?|etni[ck]\w+|rancheras?|mariachi|habaneras|havaneres|klezmer'}
chamber: {notation: SN, form: mu, broad: true, led_by: composer, words: 'musica de (?:camara|cambra)|ganbera[- ]musika\w*|chamber music|musique de chambre'}
medieval: {notation: SW22, form: mu, broad: true, led_by: composer, words: 'medieval\w*|erdi aro\w*|edad media'}
renaissance: {notation: SW23, form: mu, broad: true, led_by: composer, words: 'renacentista|renacimiento|errenazimentu\w*|renaissance|musica antigua|early music'}
baroque: {notation: SW24, form: mu, broad: true, led_by: composer, words: 'barro[ck]\w*|baroque'}
classical: {notation: SW1, form: mu, broad: true, led_by: composer, words: '[ck]las+i(?:ca|koa?|cal|que)|recital|errezital\w*|orquestal\w*|orchestral|orkestra[- ](?:musika|lan|obra)\w*|sinfonica|musica contemporanea'}
rock: {genre: rock, notation: SR63, form: rc, broad: true, words: 'rock(?:a|eko|ero|era|eros)?'}
pop: {genre: pop, notation: SR62, form: pp, broad: true, words: 'pop(?:a|eko)?|yeye'}
