# Endings that make a long word an everyday one, listed or not, unless it is a listed name. Without accents.
spa: [cion, ciones, sion, siones, dad, dades, miento, mientos, mente, ismo, ismos, istas, logia, grafia, encias, ancias, adas, idas, idos, able, ables, ible, ibles, tivo, tiva, tivos, tivas, ologico, ologica, istico, istica, ticos, ticas, uras, ajes]
baq: [tasun, tasuna, tasunak, tasunaren, kuntza, kuntzak, gintza, gintzaren, zaintza, garria, garriak, tzailea, tzaileak, tzeko, tzen, tutako, tutakoa, entzat, entzako, etarako, ismoa, logia, zioa, zioak, zioaren, ezina, gabea, gabeak]
cat: [cio, cions, itat, itats, ament, aments, iment, isme, logia, ades, ible, ibles, atges]
glg: [cion, cions, dade, dades, mento, mentos, mente, ismo, loxia, axes]
fre: [tion, tions, ites, isme, ement, ements, logie, iques, euses, ables, ibles, ances]
eng: [tion, tions, sion, ness, ment, ments, ology, ship, ships, less, ful, ously, ities, ical, ible, ings]
