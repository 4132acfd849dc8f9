# The words of chapters/alternatives.html.j2 and of its figure.
heading.alternatives: {en: "Alternatives", es: "Alternativas"}
alternatives.intro:
  en: "Each deck below is the best that was found with its number of beams and its depth, within the limits of the search. This report designs deck {letter}."
  es: "Cada tablero de este capítulo es el mejor que se ha encontrado con su número de vigas y su canto, dentro de los límites de la búsqueda. Este anejo desarrolla el tablero {letter}."
alternatives.intro_failing:
  en: "Each deck below is the one that came closest with its number of beams. This report shows deck {letter}, which does not pass."
  es: "Cada tablero de este capítulo es el más próximo a cumplir con su número de vigas. Este anejo muestra el tablero {letter}, que no cumple."
alternatives.shallower.dearer:
  en: "Beams {change} m shallower would cost {amount} more."
  es: "Unas vigas con {change} m menos de canto costarían {amount} más."
alternatives.shallower.cheaper:
  en: "Beams {change} m shallower would cost {amount} less."
  es: "Unas vigas con {change} m menos de canto costarían {amount} menos."
alternatives.shallower.none:
  en: "With beams {change} m shallower, no deck was found that passes."
  es: "Con vigas de {change} m menos de canto no se ha encontrado ningún tablero que cumpla."
alternatives.deeper.dearer:
  en: "Beams {change} m deeper would cost {amount} more."
  es: "Unas vigas con {change} m más de canto costarían {amount} más."
alternatives.deeper.cheaper:
  en: "Beams {change} m deeper would cost {amount} less."
  es: "Unas vigas con {change} m más de canto costarían {amount} menos."
alternatives.deeper.none:
  en: "With beams {change} m deeper, no deck was found that passes."
  es: "Con vigas de {change} m más de canto no se ha encontrado ningún tablero que cumpla."
alternatives.depth_allowance:
  en: "The costs leave out the allowance for the approaches, which the search added to each deck for its depth:"
  es: "Los costes no incluyen el importe de los accesos, que la búsqueda ha sumado a cada tablero por su canto:"
alternatives.ratios:
  en: "An estimate comes from a short search, so a full one may find a slightly cheaper deck. It was verified with the design model, and again with its effects scaled by the ratios that the shell model gave on the chosen deck. The shell model has not analysed it."
  es: "Una estimación procede de una búsqueda breve, por lo que una completa puede dar un tablero algo más barato. Se ha comprobado con el modelo de cálculo, y de nuevo con sus esfuerzos multiplicados por las relaciones que dio el modelo de láminas en el tablero elegido. El modelo de láminas no la ha analizado."
alternatives.failing:
  en: "A deck that fails is the closest that was found, and is not priced."
  es: "Un tablero que no cumple es el más próximo que se ha encontrado, y no se valora."
alternatives.to_adopt:
  en: "To adopt another deck, fix its number of beams and its depth in the project and run the search again."
  es: "Para adoptar otro tablero, fije su número de vigas y su canto en el proyecto y repita la búsqueda."
alternatives.by.both: {en: "Both models", es: "Ambos modelos"}
alternatives.by.ratios: {en: "Estimate", es: "Estimación"}
alternatives.column.deck: {en: "Deck", es: "Tablero"}
alternatives.column.beams: {en: "Beams", es: "Vigas"}
alternatives.column.depth: {en: "Beam depth (m)", es: "Canto de viga (m)"}
alternatives.column.slab: {en: "Slab (m)", es: "Losa (m)"}
alternatives.column.strands: {en: "Strands in a beam", es: "Torones por viga"}
alternatives.column.cost: {en: "Direct cost", es: "Ejecución material"}
alternatives.column.carbon: {en: "Carbon (t CO₂e)", es: "Carbono (t CO₂e)"}
alternatives.column.more: {en: "Change", es: "Variación"}
alternatives.column.governing: {en: "What governs", es: "Qué lo condiciona"}
alternatives.column.verified: {en: "Verification", es: "Comprobación"}
alternatives.label.chosen: {en: "{letter}: {depth} m, chosen", es: "{letter}: {depth} m, elegido"}
alternatives.label.passes: {en: "{letter}: {depth} m", es: "{letter}: {depth} m"}
alternatives.label.fails: {en: "{letter}: {depth} m, fails", es: "{letter}: {depth} m, no cumple"}
alternatives.figure_note: {en: "Each depth includes the slab.", es: "Cada canto incluye la losa."}
caption.alternatives: {en: "The sections compared.", es: "Secciones comparadas."}
caption.alternatives_cost:
  en: "Cost and carbon of each deck, and their change from the chosen one."
  es: "Coste y carbono de cada tablero, y su variación respecto al elegido."
caption.alternatives_checks:
  en: "The checks under load that are closest to their limits, or those that fail with their utilisations."
  es: "Comprobaciones bajo carga más próximas a su límite, o las que no cumplen con su aprovechamiento."
