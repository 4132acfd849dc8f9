# The words of chapters/as_built.html.j2.
comparison.under: {en: "{deck}: {concrete}, {traffic}", es: "{deck}: {concrete}, {traffic}"}
comparison.rows: {en: "Strands, by height", es: "Torones, por alturas"}
comparison.row: {en: "{count} at {height} m", es: "{count} a {height} m"}
comparison.sleeve: {en: "sleeves of {length} m", es: "fundas de {length} m"}
comparison.sleeves_unknown: {en: "Sleeves not known", es: "Fundas desconocidas"}
comparison.unknown: {en: "not known", es: "no se conoce"}
comparison.steels: {en: "Bars; strand", es: "Barras; torones"}
comparison.steel: {en: "{bars} MPa; {area} mm² of {strength} MPa", es: "{bars} MPa; {area} mm² de {strength} MPa"}
comparison.caution:
  en: "These are the checks of a new design, applied to the deck as the project describes it, and some are simpler than the codes allow. They are not an assessment of the existing structure."
  es: "Son las comprobaciones de un proyecto nuevo, aplicadas al tablero tal como lo describe el proyecto, y algunas son más simples de lo que la normativa permite. No constituyen una evaluación de la estructura existente."
caption.both_designs: {en: "The two decks. Bars in mm, by zone.", es: "Los dos tableros. Barras en mm, por zonas."}
caption.both_utilisations: {en: "Utilisations of both decks.", es: "Aprovechamientos de ambos tableros."}
