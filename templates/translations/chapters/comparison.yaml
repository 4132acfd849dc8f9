# The words of chapters/comparison.html.j2.
comparison.as_built: {en: "As built", es: "Ejecutado"}
comparison.design: {en: "Design", es: "Proyectado"}
comparison.as_built_cost: {en: "As built ({currency})", es: "Ejecutado ({currency})"}
comparison.design_cost: {en: "Design ({currency})", es: "Proyectado ({currency})"}
comparison.saving: {en: "Saving ({currency})", es: "Ahorro ({currency})"}
comparison.per_m2: {en: "Per m² of deck", es: "Por m² de tablero"}
comparison.usual: {en: "Usual", es: "Habitual"}
comparison.grade.beam: {en: "The executed beams are priced at {fck} MPa.", es: "Las vigas ejecutadas se valoran con hormigón de {fck} MPa."}
comparison.grade.slab: {en: "The executed slab is priced at {fck} MPa.", es: "La losa ejecutada se valora con hormigón de {fck} MPa."}
caption.comparison: {en: "Quantities and costs, at the same prices.", es: "Mediciones y costes, a los mismos precios."}
caption.ratios:
  en: "Ratios. ⚠ marks one above the usual range, or under half of its lower end."
  es: "Cuantías. ⚠ señala las que superan el intervalo habitual o no llegan a la mitad de su mínimo."
