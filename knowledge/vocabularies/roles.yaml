# How a statement of responsibility words each role when the metadata names the person but not the wording,
# by the item's language. A role that is not here gives the bare name.
editor: {spa: "edición de {}", baq: "edizioa, {}", cat: "edició de {}", glg: "edición de {}", fre: "édité par {}", eng: "edited by {}"}
translator: {spa: "traducción de {}", baq: "itzultzailea, {}", cat: "traducció de {}", glg: "tradución de {}", fre: "traduit par {}", eng: "translated by {}"}
illustrator: {spa: "ilustraciones de {}", baq: "irudiak, {}", cat: "il·lustracions de {}", glg: "ilustracións de {}", fre: "illustrations de {}", eng: "illustrated by {}"}
photographer: {spa: "fotografías de {}", baq: "argazkiak, {}", cat: "fotografies de {}", glg: "fotografías de {}", fre: "photographies de {}", eng: "photographs by {}"}
adapter: {spa: "adaptación de {}", baq: "egokitzapena, {}", cat: "adaptació de {}", glg: "adaptación de {}", fre: "adaptation de {}", eng: "adapted by {}"}
prefacer: {spa: "prólogo de {}", baq: "hitzaurrea, {}", cat: "pròleg de {}", glg: "limiar de {}", fre: "préface de {}", eng: "foreword by {}"}
developer: {spa: "desarrollado por {}", baq: "garatzailea, {}", cat: "desenvolupat per {}", glg: "desenvolvido por {}", fre: "développé par {}", eng: "developed by {}"}
director: {spa: "dirigida por {}", baq: "zuzendaria, {}", cat: "dirigida per {}", glg: "dirixida por {}", fre: "réalisé par {}", eng: "directed by {}"}
screenwriter: {spa: "guion de {}", baq: "gidoia, {}", cat: "guió de {}", glg: "guión de {}", fre: "scénario de {}", eng: "screenplay by {}"}
producer: {spa: "producida por {}", baq: "ekoizlea, {}", cat: "produïda per {}", glg: "producida por {}", fre: "produit par {}", eng: "produced by {}"}
cartographer: {spa: "cartografía, {}", baq: "kartografia, {}", cat: "cartografia, {}", glg: "cartografía, {}", fre: "cartographie, {}", eng: "cartography by {}"}
