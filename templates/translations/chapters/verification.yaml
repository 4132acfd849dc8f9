# The words of chapters/verification.html.j2.
caption.camber_table: {en: "Camber at midspan, upwards (mm).", es: "Contraflecha en centro de vano, hacia arriba (mm)."}
deflection.sum:
  en: "Each of those deflections is the sum of $c$ · $kappa$ over the stations. The weight $c$ is the moment of a unit load at midspan, integrated over the station's share of both halves of the beam. The curvature $kappa$ follows from the steps of the prestress, and is the mean of the two halves. The deflections under traffic, $w_v$ and $w_u$, and under the heavier finishes, $w_f$, come from the grillage."
  es: "Cada una de esas flechas es la suma de $c$ · $kappa$ en las secciones. El peso $c$ es el momento de una carga unidad en centro de vano, integrado en el tramo que corresponde a la sección en ambas mitades de la viga. La curvatura $kappa$ resulta de los pasos del pretensado, y es la media de las dos mitades. Las flechas de la sobrecarga, $w_v$ y $w_u$, y del exceso de carga muerta, $w_f$, proceden del emparrillado."
caption.curvatures:
  en: "Curvatures of beam {beam} under the permanent loads and the prestress (10⁻⁶ m⁻¹, sagging positive), and the deflections that they give."
  es: "Curvaturas de la viga {beam} bajo las cargas permanentes y el pretensado (10⁻⁶ m⁻¹, positivas con momento positivo), y flechas que producen."
curvature.release: {en: "At release", es: "Transferencia"}
curvature.before_casting: {en: "Before the slab", es: "Antes de la losa"}
curvature.after_casting: {en: "With the slab", es: "Con la losa"}
curvature.opening: {en: "At opening, $w_opening$", es: "En servicio, $w_opening$"}
curvature.final: {en: "End of life, $w_final$", es: "Tiempo infinito, $w_final$"}
curvature.elastic: {en: "Without creep, for $w_G$", es: "Sin fluencia, para $w_G$"}
curvature.per_kelvin: {en: "Top 1 K warmer, $w_T$", es: "Gradiente de 1 K, $w_T$"}
