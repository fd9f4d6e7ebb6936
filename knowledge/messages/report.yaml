report.title: {en: Check report, es: Informe de comprobación, eu: Egiaztapen-txostena}
report.profile: {en: "Profile: {profile}.", es: "Perfil: {profile}.", eu: "Profila: {profile}."}
report.totals:
  en: "Records: {checked} checked, {with_errors} with errors, {failed} failed. Errors: {error}. Warnings: {warning}. Notes: {info}. Fixed: {fixed}."
  es: "Registros: {checked} comprobados, {with_errors} con errores, {failed} fallidos. Errores: {error}. Avisos: {warning}. Notas: {info}. Corregidos: {fixed}."
  eu: "Erregistroak: {checked} egiaztatuta, {with_errors} akatsdun, {failed} huts eginda. Akatsak: {error}. Abisuak: {warning}. Oharrak: {info}. Zuzenduak: {fixed}."
report.cut:
  en: "{shown} of {found} are shown; a CSV report has them all."
  es: "Se muestran {shown} de {found}; el informe CSV los da todos."
  eu: "Guztira {found} dira, eta {shown} erakusten dira; CSV txostenak denak ditu."
report.rule: {en: Rule, es: Regla, eu: Araua}
report.severity: {en: Severity, es: Gravedad, eu: Larritasuna}
report.found: {en: Found, es: Hallados, eu: Aurkituak}
report.fixed: {en: Fixed, es: Corregidos, eu: Zuzenduak}
report.mended: {en: Fixed., es: Corregido., eu: Zuzenduta.}
report.record: {en: Record, es: Registro, eu: Erregistroa}
report.place: {en: Place, es: Lugar, eu: Lekua}
report.finding: {en: What to do, es: Qué hacer, eu: Zer egin}
report.error: {en: error, es: error, eu: akatsa}
report.warning: {en: warning, es: aviso, eu: abisua}
report.info: {en: note, es: nota, eu: oharra}
