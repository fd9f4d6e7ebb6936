# The words around an answer, in the asker's language.
unanswered:
  en: The manuals do not seem to answer this question. The sources are the nearest rules; try other words, or name the field or the material.
  es: Los manuales no parecen responder a esta pregunta. Las fuentes son las reglas más cercanas; pruebe con otras palabras, o nombre el campo o el material.
  eu: Ez dirudi eskuliburuek galdera honi erantzuten diotenik. Iturriak hurbileneko arauak dira; saiatu beste hitz batzuekin, edo aipatu eremua edo materiala.
  ca: No sembla que els manuals responguin aquesta pregunta. Les fonts són les regles més properes; proveu-ho amb altres paraules, o esmenteu el camp o el material.
differs:
  en: "The manuals differ: {other} rules otherwise than {own}. Under the profile {profile}, {governing} governs."
  es: "Los manuales difieren: {other} dispone otra cosa que {own}. Con el perfil {profile}, rige {governing}."
  eu: "Eskuliburuak ez datoz bat: {other} eta {own} desberdinak dira. {profile} profilean, {governing} da nagusi."
  ca: "Els manuals difereixen: {other} disposa una altra cosa que {own}. Amb el perfil {profile}, regeix {governing}."
precedence:
  en: "Where these manuals disagree, they govern in this order, each for its own materials: {order}."
  es: "Si estos manuales discrepan, rigen en este orden, cada uno para sus materiales: {order}."
  eu: "Eskuliburu hauek bat ez badatoz, ordena honetan dira nagusi, bakoitza bere materialetan: {order}."
  ca: "Si aquests manuals discrepen, regeixen en aquest ordre, cadascun per als seus materials: {order}."
untranslated:
  ca: "Les fitxes de regles no tenen text català; es donen en castellà."
sources: {en: Sources, es: Fuentes, eu: Iturriak, ca: Fonts}
uncited:
  en: "{model} cited none of the rules, so the cards are shown in place of its answer."
  es: "{model} no citó ninguna de las reglas; en lugar de su respuesta se muestran las fichas."
  eu: "{model} ereduak ez du araurik aipatu; haren erantzunaren ordez fitxak erakusten dira."
  ca: "{model} no ha citat cap de les regles; en lloc de la seva resposta es mostren les fitxes."
