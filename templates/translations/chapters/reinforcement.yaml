# The words of chapters/reinforcement.html.j2.
checks.detailing:
  en: "Each rule is checked for every part and bar group to which it applies; the worst is shown."
  es: "Cada regla se comprueba en todos los elementos y grupos de armadura a los que afecta; se muestra el pésimo."
reinforcement.intro:
  en: "Links change in five zones of {zone} m from each bearing, listed in that order. The slab's transverse bars are listed for its end zone, which is the first of them, and then for the rest of the span. One entry holds for all zones. Each web link has two legs. The workbook holds the bar schedule."
  es: "Los cercos cambian en cinco zonas de {zone} m desde cada apoyo, y se dan en ese orden. La armadura transversal de la losa se da para su zona de extremo, que es la primera de ellas, y después para el resto del vano. Un valor único vale para todas las zonas. Cada cerco del alma tiene dos ramas. El despiece figura en el libro de cálculo."
reinforcement.bars: {en: "Bars, by zone", es: "Armadura, por zonas"}
reinforcement.origin: {en: "Chosen by", es: "Elegida por"}
reinforcement.part.beam: {en: "In each beam", es: "En cada viga"}
reinforcement.part.end: {en: "At each end of a beam", es: "En cada extremo de viga"}
reinforcement.part.slab: {en: "In the slab", es: "En la losa"}
reinforcement.none: {en: "none", es: "no lleva"}
reinforcement.sized: {en: "the program", es: "el programa"}
reinforcement.searched: {en: "the search", es: "la búsqueda"}
reinforcement.given: {en: "the project", es: "el proyecto"}
caption.bars: {en: "Bar groups. Diameters and spacings in mm.", es: "Grupos de armadura. Diámetros y separaciones en mm."}
