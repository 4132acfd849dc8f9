# The words of chapters/slab.html.j2.
checks.slab:
  en: "Moments and shears are taken at the edges of the seats on the top flanges and within the panels. In the end zone, a tenth of the span from each bearing, the wheels' mirror image about the deck's end adds to the moments. $m_axle$ is that of the single axle, where the code has one, and $Delta_m$ the range under the fatigue vehicle."
  es: "Momentos y cortantes se toman en los bordes del apoyo sobre las alas superiores y dentro de los vanos de losa. En la zona de extremo, un décimo de la luz desde cada apoyo, se suma a los momentos la imagen de las ruedas respecto al borde del tablero. $m_axle$ es el del eje aislado, si la norma lo contempla, y $Delta_m$ la variación bajo el vehículo de fatiga."
effect.beam_moment: {en: "Moment on the most loaded beam", es: "Momento en la viga más cargada"}
effect.distortion: {en: "Distortion, $k_d$", es: "Distorsión, $k_d$"}
effect.cantilever: {en: "Cantilever", es: "Voladizo"}
effect.backspan: {en: "Inner side of the outer web", es: "Lado interior del alma exterior"}
effect.hogging: {en: "Hogging between beams", es: "Negativo entre vigas"}
effect.hogging_over_beam: {en: "Hogging over a beam", es: "Negativo sobre la viga"}
effect.sagging: {en: "Sagging of a panel", es: "Positivo en vano de losa"}
effect.longitudinal: {en: "Sagging along the span", es: "Positivo longitudinal"}
effect.web: {en: "Web", es: "Alma"}
effect.bottom_flange: {en: "Bottom flange", es: "Ala inferior"}
effect.cantilever_shear: {en: "Shear in the cantilever", es: "Cortante en el voladizo"}
effect.panel_shear: {en: "Shear in a panel", es: "Cortante en vano de losa"}
caption.local_effects:
  en: "Unfactored moments (kN·m/m) and shears (kN/m) across the deck, positive when adverse."
  es: "Momentos (kN·m/m) y cortantes (kN/m) transversales sin mayorar, positivos si son desfavorables."
