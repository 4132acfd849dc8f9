# The words of chapters/as_built.html.j2.
comparison.under: {en: "{deck}: {concrete}, {traffic}", es: "{deck}: {concrete}, {traffic}"}
comparison.rows: {en: "Strands, by height", es: "Torones, por alturas"}
comparison.row: {en: "{count} at {height} m", es: "{count} a {height} m"}
comparison.sleeve: {en: "sleeves of {length} m", es: "fundas de {length} m"}
comparison.sleeves_unknown: {en: "Sleeves not known", es: "Fundas desconocidas"}
comparison.unknown: {en: "not known", es: "no se conoce"}
comparison.steels: {en: "Bars; strand", es: "Barras; torones"}
comparison.steel: {en: "{bars} MPa; {area} mm² of {strength} MPa", es: "{bars} MPa; {area} mm² de {strength} MPa"}
caption.both_designs: {en: "The two decks. Bars in mm, by zone.", es: "Los dos tableros. Barras en mm, por zonas."}
caption.both_utilisations.code:
  en: "Requirements of the codes: the utilisations of both decks, by the less favourable of the two structural models."
  es: "Exigencias de la normativa: aprovechamientos de ambos tableros, con el más desfavorable de los dos modelos de cálculo."
caption.both_utilisations.practice:
  en: "Rules of practice. They bind the new design, but do not change the verdict on the executed deck."
  es: "Reglas de buena práctica. Obligan al nuevo tablero, pero no cambian el dictamen sobre el ejecutado."
comparison.caution:
  en: "The executed deck is judged by the requirements of the codes alone, as the project describes it. They are the requirements for a new design, so this is not an assessment of the existing structure."
  es: "El tablero ejecutado se juzga solo con las exigencias de la normativa, tal como lo describe el proyecto. Son las exigencias de una obra nueva, por lo que esto no es una evaluación de la estructura existente."
rating.intro:
  en: "The rating is the factor on the whole traffic load at which the first of the codes' checks reaches its limit, under either structural model. A deck rated 1.00 or more carries the code's traffic, and one rated 0 fails that check with next to no traffic. Fatigue, accidents, and bars or pads that are not known stay out of it."
  es: "El índice de capacidad es el factor sobre toda la sobrecarga con el que la primera comprobación de la normativa alcanza su límite, con cualquiera de los dos modelos de cálculo. Con 1,00 o más el tablero resiste la sobrecarga de la norma, y con 0 no cumple esa comprobación aun casi sin tráfico. No intervienen la fatiga, la situación accidental ni las barras o los neoprenos que no se conocen."
caption.rating: {en: "Rating of the executed deck.", es: "Índice de capacidad del tablero ejecutado."}
rating.codes: {en: "Codes", es: "Normativa"}
rating.state: {en: "Limit state", es: "Estado límite"}
rating.factor: {en: "Factor on traffic", es: "Factor de sobrecarga"}
rating.first: {en: "First check to fail", es: "Primera comprobación que falla"}
rating.ultimate: {en: "Ultimate", es: "Último"}
rating.service: {en: "Service", es: "De servicio"}
rating.strands: {en: "Strands", es: "Torones"}
rating.losses:
  en: "The executed deck's checks allow for the measured losses of cross-section below, over the whole length of the steel. They do not allow for the lower ductility and fatigue strength of corroded steel."
  es: "Las comprobaciones del tablero ejecutado incluyen las siguientes pérdidas de sección medidas, en toda la longitud del acero. No incluyen la menor ductilidad ni la menor resistencia a fatiga del acero corroído."
rating.summary:
  en: "The executed deck's rating, as a factor on the traffic of these codes, is {ultimate} at the ultimate state and {service} in service."
  es: "El coeficiente de sobrecarga que admite el tablero ejecutado con esta normativa es {ultimate} en ELU y {service} en servicio."
