title-added-entry:
  en: Set the first indicator to {expected}; it is 1 when the record has a main entry (1XX) and 0 when it has none.
  es: Ponga {expected} en el primer indicador; es 1 si el registro tiene punto de acceso principal (1XX) y 0 si no.
  eu: Jarri {expected} lehen adierazlean; 1 da erregistroak sarbide nagusia (1XX) duenean, eta 0 ez duenean.
