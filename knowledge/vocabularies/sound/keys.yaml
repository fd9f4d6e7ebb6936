# Keys (appendix 5 of the sound manual) and thematic catalogues, as items print them and as a uniform title writes them.
notes: {c: do, d: re, e: mi, f: fa, g: sol, a: la, b: si, ut: do, do: do, re: re, mi: mi, fa: fa, sol: sol, la: la, si: si}
# German names the sharps and flats in the note itself.
german: {c: do, cis: do sharp, des: re flat, d: re, dis: re sharp, es: mi flat, e: mi, f: fa, fis: fa sharp, ges: sol flat, g: sol, gis: sol sharp, as: la flat, a: la, b: si flat, h: si}
signs:
  sharp: {spa: sostenido, baq: diese, cat: sostingut, words: 'sostenido|sostingut|sostenitua?|sharp|diesea?|diesis|#|♯'}
  flat: {spa: bemol, baq: bemol, cat: bemoll, words: 'bemol+[ea]?|flat|♭'}
modes:
  major: {spa: mayor, baq: maior, cat: major, words: 'mayor|major|maior\w{0,4}|majeur|maggiore|dur'}
  minor: {spa: menor, baq: minor, cat: menor, words: 'menor|minor\w{0,4}|mineur|moll'}
# A catalogue's sign as it is written, and its spellings. `K.` takes the place of a serial number (rc 16.9.2Bg).
catalogues: {op.: 'op(?:us)?', K.: 'kv?', BWV: bwv, D.: d, Hob.: hob, RV: rv, HWV: hwv, TWV: twv, BuxWV: buxwv, WoO: woo, WAB: wab, Wq.: wq, Sz.: sz, S.: s, L.: l, G.: g, Z.: z, B.: b}
