# The words of chapters/audit.html.j2.
audit.model:
  en: "The whole deck is analysed again in flat shell elements, with {unknowns} unknowns: the slab, the webs and the bottom flanges on their centre lines, with the true skew, the solid diaphragms, the bearings as springs and the slab's free ends. The model is linear elastic and uncracked, and it has no fitted factor. It carries the permanent loads on the composite deck, the traffic and the fatigue vehicle, each placed on the influence surface of each effect."
  es: "El tablero completo se calcula de nuevo con elementos lámina planos, con {unknowns} incógnitas: la losa, las almas y las alas inferiores en sus planos medios, con el esviaje real, los mamparos macizos, los apoyos como muelles y los bordes libres de la losa. El modelo es elástico lineal, sin fisuración, y no tiene ningún coeficiente de ajuste. Recibe las cargas permanentes del tablero compuesto, el tráfico y el vehículo de fatiga, situados sobre la superficie de influencia de cada esfuerzo."
audit.readings:
  en: "A beam's forces are the resultants on a cut square to it, through the beam and its share of the slab. Moments across the deck are means over {span} m along the span, and over {end} m at the free end and in the end zone. There the slab's moments are those of Wood and Armer, with the twisting moment that acts at the same time, for transverse bars parallel to the bearing lines."
  es: "Los esfuerzos de una viga son las resultantes en un corte normal a su eje, por la viga y su parte de losa. Los momentos transversales son medias en {span} m a lo largo del vano, y en {end} m en el borde libre y en la zona de extremo. Allí los momentos de la losa son los de Wood y Armer, con el momento torsor concomitante, para barras transversales paralelas a las líneas de apoyo."
audit.unsolved:
  en: "The shell model has no solution for this deck, so no check is verified by the second model."
  es: "El modelo de láminas no tiene solución para este tablero, por lo que el segundo modelo no verifica ninguna comprobación."
audit.repeated:
  en: "Every check under load, {count} in all, is repeated with the shell model's own effects, and each failure counts towards the verdict. These demands have no second model, and are the same in both calculations:"
  es: "Todas las comprobaciones con carga, {count} en total, se repiten con los esfuerzos del propio modelo de láminas, y cada incumplimiento cuenta para el resultado. Estas solicitaciones no tienen segundo modelo y son las mismas en ambos cálculos:"
audit.one_model.open_beam:
  en: "The effects of the prestress and of the loads on the open beam, before the slab hardens, which follow from statics and from the analysis of the section."
  es: "Los efectos del pretensado y de las cargas sobre la viga abierta, antes de endurecer la losa, que resultan de la estática y del cálculo de la sección."
audit.one_model.slab_shear:
  en: "Shear and punching in the slab, which follow a rule for the width that resists a wheel."
  es: "El cortante y el punzonamiento de la losa, que siguen una regla para el ancho que resiste una rueda."
audit.one_model.horizontal:
  en: "Impact on kerbs and barriers, and the bearings' horizontal forces and movements."
  es: "El impacto en bordillos y pretiles, y las fuerzas y los movimientos horizontales de los apoyos."
audit.unchanged:
  en: "The repeat gives the same result as the original for:"
  es: "La repetición da el mismo resultado que la comprobación original en:"
audit.design_model: {en: "Design model", es: "Modelo de cálculo"}
audit.shell: {en: "Shell model", es: "Modelo de láminas"}
audit.permanent: {en: "Permanent", es: "Permanente"}
audit.traffic: {en: "Traffic", es: "Tráfico"}
audit.fatigue: {en: "Fatigue vehicle", es: "Vehículo de fatiga"}
audit.zone.deck: {en: "Beams and bearings: the greatest anywhere", es: "Vigas y apoyos: máximos en cualquier punto"}
audit.zone.free_end: {en: "Moments at the slab's free end", es: "Momentos en el borde libre de la losa"}
audit.zone.end: {en: "Moments in the end zone", es: "Momentos en la zona de extremo"}
audit.zone.span: {en: "Moments in the span zone", es: "Momentos en la zona de vano"}
audit.effect.moment: {en: "Bending moment", es: "Momento flector"}
audit.effect.shear: {en: "Shear", es: "Cortante"}
audit.effect.torque: {en: "Torque", es: "Momento torsor"}
audit.effect.deflection: {en: "Deflection", es: "Flecha"}
audit.effect.reaction: {en: "Reaction", es: "Reacción"}
audit.effect.cantilever: {en: "Cantilever", es: "Voladizo"}
audit.effect.backspan: {en: "Hogging behind the cantilever", es: "Negativo tras el voladizo"}
audit.effect.hogging: {en: "Hogging of a panel", es: "Negativo en vano de losa"}
audit.effect.hogging_over_beam: {en: "Hogging over a beam", es: "Negativo sobre una viga"}
audit.effect.sagging: {en: "Sagging of a panel", es: "Positivo en vano de losa"}
audit.effect.longitudinal: {en: "Sagging along the span", es: "Positivo longitudinal"}
audit.effect.web: {en: "Web", es: "Alma"}
audit.effect.bottom_flange: {en: "Bottom flange", es: "Ala inferior"}
caption.audit_effects:
  en: "Unfactored effects of the loads on the composite deck: design model / shell model."
  es: "Esfuerzos sin mayorar de las cargas sobre el tablero compuesto: modelo de cálculo / modelo de láminas."
caption.audit_checks:
  en: "Utilisation by each model, where the two differ or fail. The place is the worst by the shell model, and the verdict is the worse of the two."
  es: "Aprovechamiento según cada modelo, cuando difieren o no cumplen. La sección es la pésima con el modelo de láminas, y el resultado, el peor de los dos."
heading.audit_worked: {en: "Checks that the shell model governs", es: "Comprobaciones en que manda el modelo de láminas"}
audit.worked:
  en: "These are the most used of the checks that come out worse with the shell model, and any that fails with it alone. The formulas are those of the earlier chapters, and the forces are the shell's."
  es: "Se desarrollan las más aprovechadas de las comprobaciones que empeoran con el modelo de láminas, y las que solo con él dejan de cumplir. Las fórmulas son las de los capítulos anteriores, y los esfuerzos, los de las láminas."
audit.governs:
  en: "shell\u00a0model:\u00a0{used}"
  es: "láminas:\u00a0{used}"
