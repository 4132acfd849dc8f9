# The words of chapters/audit.html.j2.
audit.intro:
  en: "The deck is analysed again as folded plates, by finite strips. The checks that depend on the vehicles' effects are then repeated with the second model's values, and count towards the verdict."
  es: "El tablero se calcula de nuevo como lámina plegada, por bandas finitas. Las comprobaciones que dependen de los esfuerzos de los vehículos se repiten con los valores de este segundo modelo y cuentan para el resultado."
audit.design_model: {en: "Design model", es: "Modelo de cálculo"}
audit.strips: {en: "Finite strips", es: "Bandas finitas"}
audit.ratio: {en: "Strips / model", es: "Bandas / modelo"}
caption.audit:
  en: "Effects of the heavy vehicles alone, on their real axles at midspan and unfactored, by both models."
  es: "Esfuerzos de los vehículos pesados, con sus ejes reales en centro de vano y sin mayorar, según ambos modelos."
caption.audit_checks:
  en: "The checks repeated with the vehicles' effects scaled by those ratios. The page is that of the original working."
  es: "Comprobaciones repetidas con los esfuerzos de los vehículos multiplicados por esas relaciones. La página es la del desarrollo original."
