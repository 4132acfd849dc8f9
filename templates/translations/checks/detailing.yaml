# The title of each check of checks/detailing.py, and the note under its heading in the report.
check.detailing.grade: {en: "Least concrete grade", es: "Resistencia mínima del hormigón"}
note.detailing.grade:
  en: "The least strength for the exposure class, against the strength specified."
  es: "Resistencia mínima para la clase de exposición, frente a la especificada."
check.detailing.cover: {en: "Cover", es: "Recubrimiento"}
note.detailing.cover:
  en: "The cover that durability, the aggregate or the bar's diameter needs, against the cover provided."
  es: "Recubrimiento que exigen la durabilidad, el árido o el diámetro de la barra, frente al dispuesto."
check.detailing.outline: {en: "Proportions of the outline", es: "Compatibilidad de la sección"}
note.detailing.outline:
  en: "Flanges, webs, haunches and plank seats must fit within the depth and the flanges' widths, and the top flanges must leave room for the inner mould to come out."
  es: "Alas, almas, cartelas y apoyos de prelosa deben caber en el canto y en el ancho de las alas, y las alas superiores deben dejar paso al molde interior."
check.detailing.beam_layout: {en: "Beams within the deck", es: "Encaje de las vigas en el tablero"}
note.detailing.beam_layout:
  en: "The beams must neither overlap nor stand out of the deck."
  es: "Las vigas no deben solaparse ni sobresalir del tablero."
check.detailing.strand_fit: {en: "Room for the strands", es: "Cabida de los torones"}
note.detailing.strand_fit:
  en: "The strands of a layer against its places on the 50 mm grid, or the thickness that the layers need against the flange's."
  es: "Torones de una capa frente a sus posiciones en la retícula de 50 mm, o espesor que necesitan las capas frente al del ala."
check.detailing.strand_spacing: {en: "Clear spacing of the strands", es: "Distancia libre entre torones"}
note.detailing.strand_spacing:
  en: "The clear distance needed, against that provided."
  es: "Distancia libre necesaria, frente a la dispuesta."
check.detailing.anchorage: {en: "Anchorage", es: "Anclaje"}
note.detailing.anchorage:
  en: "The length that a link needs in the slab, or that a sleeved strand needs within half the beam, against the length there is."
  es: "Longitud que necesita un cerco en la losa, o un torón enfundado en media viga, frente a la disponible."
constant.mould_opening_mm: {en: "Gap between the top flanges, for the inner mould to come out", es: "Hueco entre las alas superiores, para extraer el molde interior"}
