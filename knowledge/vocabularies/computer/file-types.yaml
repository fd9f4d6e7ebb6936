# The terms of 516 by their code in 008/26, recognised by the clue `type-<code>`.
a: {spa: Datos numéricos, baq: Zenbakizko datuak, cat: Dades numèriques}
b: {spa: Programa de ordenador, baq: Ordenagailu programa, cat: Programa d'ordinador}
c: {spa: Información gráfica, baq: Informazio grafikoa, cat: Informació gràfica}
f: {spa: Fuente, baq: Letra tipoa, cat: Tipus de lletra}
g: {spa: Juego, baq: Jokoa, cat: Joc}
h: {spa: Sonido, baq: Soinua, cat: So}
i: {spa: Multimedia interactivo, baq: Multimedia interaktiboa, cat: Multimèdia interactiu}
