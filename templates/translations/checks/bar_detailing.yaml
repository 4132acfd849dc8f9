# The title of each check of checks/bar_detailing.py, and the note under its heading in the report.
check.detailing.bar_fit: {en: "Room for the bars", es: "Cabida de las barras"}
note.detailing.bar_fit:
  en: "The clear distance, width or number of places that the bars need, against what there is."
  es: "Distancia libre, ancho o número de posiciones que necesitan las barras, frente a lo disponible."
check.detailing.web_fit: {en: "Room in the web", es: "Cabida en el alma"}
note.detailing.web_fit:
  en: "Covers $c$, two legs, a skin bar and the gap $s$ through which concrete passes, against the web's thickness."
  es: "Recubrimientos $c$, dos ramas, una barra de piel y el hueco $s$ por el que pasa el hormigón, frente al espesor del alma."
check.detailing.least_steel: {en: "Least steel", es: "Cuantía mínima"}
note.detailing.least_steel:
  en: "The least area, against the area provided."
  es: "Área mínima, frente a la dispuesta."
check.detailing.greatest_steel: {en: "Greatest steel", es: "Cuantía máxima"}
note.detailing.greatest_steel:
  en: "The area provided, against the greatest allowed."
  es: "Área dispuesta, frente a la máxima admisible."
check.detailing.least_links: {en: "Least links", es: "Cuantía mínima de cercos"}
note.detailing.least_links:
  en: "The least area, against that of all the legs of a row of links."
  es: "Área mínima, frente a la de todas las ramas de una fila de cercos."
check.detailing.spacing: {en: "Widest spacing of bars", es: "Separación máxima de barras"}
note.detailing.spacing:
  en: "The spacing provided, against the widest allowed."
  es: "Separación dispuesta, frente a la máxima admisible."
check.detailing.link_slenderness: {en: "Slenderness of the web links", es: "Esbeltez de los cercos del alma"}
note.detailing.link_slenderness:
  en: "The web's clear height, against $k$ diameters of its links."
  es: "Altura libre del alma, frente a $k$ diámetros de sus cercos."
