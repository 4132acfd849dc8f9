# The title of each check of checks/interface.py, and the note under its heading in the report.
check.interface.shear: {en: "Shear across the beam-slab joint", es: "Rasante en la junta viga-losa"}
note.interface.shear:
  en: "$p$ is the width of one joint, which two legs of the web link and two of the flange link cross. The weaker concrete counts."
  es: "$p$ es el ancho de una junta, cosida por dos ramas del cerco del alma y dos del cerco del ala. Cuenta el hormigón más débil."
check.interface.crushing: {en: "Crushing of the beam-slab joint", es: "Rasante máximo en la junta viga-losa"}
note.interface.crushing:
  en: "$p$ is the width of one joint."
  es: "$p$ es el ancho de una junta."
check.interface.spacing: {en: "Spacing of the bars across the joint", es: "Separación de la armadura de cosido"}
note.interface.spacing:
  en: "The spacing of the top flange links."
  es: "Separación de los cercos del ala superior."
checks.interface:
  en: "Each of a beam's two joints carries half the shear flow and the whole flow of torsion."
  es: "Cada una de las dos juntas de una viga transmite la mitad del rasante de cortante y todo el flujo de torsión."
