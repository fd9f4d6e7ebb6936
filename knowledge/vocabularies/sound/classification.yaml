# The notations of 084 (appendix 3 of the sound manual), with a short gloss. A longer notation divides a shorter one.
SA: Vocal music
SA0: Anthologies
SA1: One to five solo voices, unaccompanied
SA2: Solo voices with piano
SA3: Solo voices with another instrument
SA4: Solo voices with several instruments
SA5: Other groupings
SB: Choral music
SB0: Anthologies
SB1: Unaccompanied choir
SB2: Choir with piano
SB3: Choir with another instrument
SB4: Choir with several instruments
SB5: Two or more choirs
SB6: Other groupings
SC: Piano family
SC0: Anthologies
SC1: Piano
SC3: Clavichord
SC4: Electronic keyboards
SC5: Other instruments
SD: Organ family
SD0: Anthologies
SD1: Organ
SD3: Electronic organs
SE: Accordion family
SE0: Anthologies
SE1: Accordion
SE2: Harmonica
SE3: Other instruments
SF: Percussion
SF0: Anthologies
SF1: Percussion alone
SF4: Percussion with other instruments
SG: Plucked strings
SG0: Anthologies
SG1: Guitar
SG2: Lute
SG3: Harp
SG4: Electric guitar
SG5: Electric bass
SG6: Other instruments
SH: One wind instrument, alone or with piano
SH0: Anthologies
SH1: Woodwind
SH10: Anthologies
SH11: Recorder
SH12: Flute
SH13: Oboe and English horn
SH14: Clarinet
SH15: Saxophone
SH16: Bassoon
SH17: Other woodwind
SH2: Brass
SH20: Anthologies
SH21: Horn
SH22: Trumpet, cornet and bugle
SH23: Trombone
SH24: Tuba
SH25: Other brass
SK: Chamber music for winds
SK0: Anthologies
SK1: Duos
SK2: Trios
SK3: Quartets
SK4: Quintets
SK5: Sextets
SK6: Larger groups
SL: One bowed instrument, alone or with piano
SL0: Anthologies
SL1: Violin
SL2: Viola
SL3: Cello
SL4: Double bass
SL5: Viola d'amore and viola da gamba
SL6: Other instruments
SM: Chamber music for strings
SM0: Anthologies
SM1: Duos
SM2: Trios
SM3: Quartets
SM4: Quintets
SM5: Sextets
SM6: Larger groups
SN: Chamber music for mixed families, without piano
SN0: Anthologies
SN1: Duos
SN2: Trios
SN20: Anthologies
SN21: Strings and winds
SN22: Strings and plucked instruments
SN23: Winds and plucked instruments
SN24: Other instruments
SN3: Quartets
SN30: Anthologies
SN31: Strings and winds
SN32: Strings and plucked instruments
SN33: Winds and plucked instruments
SN34: Strings, winds and plucked instruments
SN35: Other instruments
SN4: Quintets
SN40: Anthologies
SN41: Strings and winds
SN42: Strings and plucked instruments
SN43: Winds and plucked instruments
SN44: Strings, winds and plucked instruments
SN45: Other instruments
SN5: Sextets
SN50: Anthologies
SN51: Strings and winds
SN52: Strings and plucked instruments
SN53: Winds and plucked instruments
SN54: Strings, winds and plucked instruments
SN55: Other instruments
SN6: Larger groups
SN60: Anthologies
SN61: Strings and winds
SN62: Strings and plucked instruments
SN63: Winds and plucked instruments
SN64: Strings, winds and plucked instruments
SN65: Other instruments
SO: Chamber music with piano, continuo or organ
SO0: Anthologies
SO1: Trios
SO10: Anthologies
SO11: Strings and piano
SO12: Winds and piano
SO13: Strings, winds and piano
SO14: Other instruments and piano
SO2: Quartets
SO20: Anthologies
SO21: Strings and piano
SO22: Winds and piano
SO23: Strings, winds and piano
SO3: Quintets
SO30: Anthologies
SO31: Strings and piano
SO32: Winds and piano
SO33: Strings, winds and piano
SO34: Other instruments and piano
SO4: Sextets
SO40: Anthologies
SO41: Strings and piano
SO42: Winds and piano
SO43: Strings, winds and piano
SO44: Other instruments and piano
SO5: Larger groups
SO50: Anthologies
SO51: Strings and piano
SO52: Winds and piano
SO53: Strings, winds and piano
SO54: Other instruments and piano
SP: Mechanical, electronic and experimental instruments
SP1: Mechanical instruments
SP2: Electronic instruments
SP3: Electronic music
SP4: Other
SQ: Music for large groups
SQ0: Anthologies
SQ1: Voices with an ensemble
SQ11: Voices with instrumental ensemble
SQ12: Voices with orchestra
SQ120: Anthologies
SQ121: Soloists and orchestra
SQ122: Choir and orchestra
SQ123: Soloists, choir and orchestra
SQ13: Voices with band
SQ130: Anthologies
SQ131: Soloists and band
SQ132: Choir and band
SQ133: Soloists, choir and band
SQ2: Instrumental ensemble
SQ3: Orchestra
SQ30: Anthologies
SQ31: Orchestra without soloist
SQ311: String orchestra
SQ312: Wind orchestra
SQ313: Symphony orchestra
SQ314: Chamber orchestra
SQ315: Other groupings
SQ32: Orchestra with soloist
SQ321: String orchestra
SQ3211: Keyboard concertos
SQ3212: String concertos
SQ3213: Wind concertos
SQ3214: Concertos for another instrument
SQ3215: Concertos for several soloists
SQ322: Wind orchestra
SQ323: Symphony orchestra
SQ3231: Keyboard concertos
SQ3232: String concertos
SQ3233: Wind concertos
SQ3234: Concertos for another instrument
SQ3235: Concertos for several soloists
SQ324: Chamber orchestra
SQ3241: Keyboard concertos
SQ3242: String concertos
SQ3243: Wind concertos
SQ3244: Concertos for another instrument
SQ3245: Concertos for several soloists
SQ325: Other groupings
SQ4: Band
SQ5: Stage music
SQ50: Anthologies
SQ51: Opera
SQ52: Zarzuela
SQ53: Comic opera, Singspiel and tonadilla
SQ54: Operetta
SQ55: Musicals, revues and cuplé
SQ6: Ballet and dance
SQ61: Classical ballet
SQ62: Social dances
SR: Genres
SR1: Religious music
SR10: Anthologies
SR11: Monody
SR12: Masses
SR13: Requiems
SR14: Sacred cantatas, oratorios and passions
SR15: Other Christian liturgy
SR16: Motets
SR17: Carols
SR18: Works of no set form
SR19: Non-Christian liturgy
SR2: Music for children
SR20: Anthologies
SR21: Songs
SR22: Carols
SR23: Musical tales and stage works
SR24: Film and television music
SR25: First steps in music
SR26: Instrumental methods
SR3: Traditional music
SR30: The world
SR300: Anthologies
SR301: Jewish traditions
SR302: Islamic traditions
SR303: Roma
SR304: The Mediterranean
SR305: Other cultures across borders
SR31: Sub-Saharan Africa
SR310: Anthologies
SR311: Indian Ocean islands
SR312: Southern Africa
SR313: East Africa
SR314: Central Africa
SR315: Cameroon, Equatorial Guinea and Nigeria
SR316: Highlife countries
SR317: Mande countries
SR318: Sahara
SR319: Berbers and Tuaregs
SR32: Maghreb, Near East and Central Asia
SR320: Anthologies
SR321: Maghreb
SR322: Egypt
SR323: Israel
SR324: The Levant
SR325: Arabia and Iraq
SR326: Turkey and Turkic Central Asia
SR327: Armenia and Kurdistan
SR328: Iran, Tajikistan and Azerbaijan
SR329: Afghanistan and Pakistan
SR33: Far East and Oceania
SR330: Anthologies
SR331: India and its neighbours
SR332: Himalayas
SR333: China and Mongolia
SR334: Korea
SR335: Japan
SR336: Mainland South-East Asia
SR337: Maritime South-East Asia
SR338: Australia and New Zealand
SR339: Pacific islands
SR34: South America and the Antilles
SR340: Anthologies
SR341: Uruguay and Paraguay
SR342: Argentina
SR343: Chile
SR344: Bolivia and Peru
SR345: Colombia and Ecuador
SR346: Venezuela
SR347: Guyana, Amazonia and Brazil
SR348: French- and English-speaking Antilles
SR349: Spanish-speaking Antilles
SR35: Central and North America
SR350: Anthologies
SR351: Guatemala, Honduras and Nicaragua
SR352: Costa Rica, Panama and El Salvador
SR353: Mexico
SR354: United States
SR355: Quebec and Acadia
SR356: The rest of Canada
SR357: The Arctic
SR36: Northern, central and eastern Europe
SR360: Anthologies
SR361: Nordic countries
SR362: Baltic states
SR363: Russia
SR364: Belarus, Siberia and Georgia
SR365: Ukraine and Moldova
SR366: Romania and Bulgaria
SR367: Slovenia, Croatia and Bosnia
SR368: Southern Balkans
SR369: Poland, Czechia, Slovakia and Hungary
SR37: Southern and western Europe
SR370: Anthologies
SR371: France
SR372: Italy and Malta
SR373: Greece and Cyprus
SR374: Portugal
SR375: Austria and Switzerland
SR376: Germany
SR377: Benelux
SR378: Great Britain
SR379: Ireland, Wales, Cornwall and Scotland
SR38: Spain
SR380: Anthologies
SR381: Madrid
SR382: Castile and León
SR383: Castile-La Mancha
SR384: Extremadura
SR385: Aragon
SR386: La Rioja
SR387: Murcia
SR388: Canary Islands
SR389: Ceuta and Melilla
SR391: Catalonia
SR392: Balearic Islands
SR393: Valencia
SR394: Andalusia
SR395: Galicia
SR396: Asturias
SR397: Cantabria
SR398: Basque Country
SR399: Navarre
SR4: Light music
SR40: Anthologies
SR41: Soloists
SR42: Vocal groups
SR43: Instrumental
SR44: Orchestras and variety bands
SR5: Jazz
SR50: Anthologies
SR51: Spirituals, gospel and blues
SR52: Ragtime, New Orleans and Cajun
SR53: Classic jazz, big bands and swing
SR54: Bebop, cool and hard bop
SR55: Latin and ethnic jazz
SR56: Free jazz and fusion
SR57: New trends
SR58: Rhythm and blues, funk and soul
SR6: Pop and rock
SR60: Anthologies
SR61: Rock and roll and rockabilly
SR62: Pop
SR63: Rock, with its blues, folk and Latin blends
SR64: Psychedelic, progressive and symphonic rock
SR65: Hard rock and metal
SR66: Garage, punk, hardcore and grunge
SR67: New wave, techno, house and dance
SR68: Reggae, ska and rap
SR7: Functional music
SR70: Anthologies
SR71: Show music and musical humour
SR72: Film and television music
SR73: Military music and anthems
SR76: Open-air music
SR77: Music for dances
SR78: Music for festivities
SR79: Sounds and effects
SR8: Dance music
SR80: Anthologies
SR81: Dance exercises and body expression
SR82: Ballroom dances
SR83: Popular dances
SR9: New trends
SV: One composer's works
SV1: Collections
SV11: Complete editions
SV12: Selections
SW: Collections and anthologies
SW1: General
SW2: By period
SW20: Several periods
SW21: Antiquity
SW22: Middle Ages
SW23: Renaissance
SW24: Baroque
SW25: Classicism
SW26: 19th century
SW27: 20th century
SW28: 21st century
SW4: Other
SZ: Recordings that are not music
SZ1: Literature
SZ2: Interviews
SZ3: Biographies
SZ4: Oral history
SZ5: Documents on a subject
SZ6: Language courses
