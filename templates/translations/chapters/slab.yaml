# The words of chapters/slab.html.j2.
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
checks.slab:
  en: "Moments and shears are taken at the edges of the seats on the top flanges and within the panels. The free end is the strip of {strip} m under each joint; the end zone runs from there to a tenth of the span, and the span zone is the rest. $m_G$, $m_v$ and $m_u$ are the moments of the permanent load, the vehicles and the uniform load at the section where their ultimate sum is worst. The others are the greatest at any section: $m_axle$ under the single axle, where the code has one, $Delta_m$ under the fatigue vehicle, and $m_A$ under the accidental axle."
  es: "Momentos y cortantes se toman en los bordes del apoyo sobre las alas superiores y dentro de los vanos de losa. El borde libre es la banda de {strip} m bajo cada junta; la zona de extremo llega desde ella hasta un décimo de la luz, y el resto es la zona de vano. $m_G$, $m_v$ y $m_u$ son los momentos de la carga permanente, los vehículos y la sobrecarga uniforme en la sección donde su suma de cálculo es pésima. Los demás son los máximos en cualquier sección: $m_axle$ con el eje aislado, si la norma lo contempla, $Delta_m$ con el vehículo de fatiga y $m_A$ con el eje accidental."
slab.joint:
  en: "Near the joint $m_axle$ and $Delta_m$ include its factor: {at_end} at the free end, {in_end_zone} in the end zone and {in_span} in the span zone."
  es: "Cerca de la junta, $m_axle$ y $Delta_m$ incluyen su coeficiente: {at_end} en el borde libre, {in_end_zone} en la zona de extremo y {in_span} en la de vano."
slab.fitted:
  en: "The values include the fitted factors of the chapter on the structural model and, between the beams, what skew and yielding bearings add. The wheels' own shear follows a rule of width and takes no fitted factor."
  es: "Los valores incluyen los coeficientes ajustados del capítulo del modelo de cálculo y, entre las vigas, lo que añaden el esviaje y la flexibilidad de los apoyos. El cortante propio de las ruedas sigue una regla de anchos y no lleva ningún coeficiente ajustado."
slab.skew:
  en: "The moments are square to the beams. The transverse bars lie parallel to the supports. Their area counts by $k_skew$ = {share}, the square of the skew's cosine: once for their force, and twice for their stiffness in a cracked section. At the free end and in the end zone, the cantilever's moment and that along the span include the twist that such bars leave, by Armer's rule."
  es: "Los momentos son perpendiculares a las vigas. La armadura transversal es paralela a los apoyos. Su área se multiplica por $k_skew$ = {share}, el cuadrado del coseno del esviaje: una vez para su fuerza, y dos para su rigidez en la sección fisurada. En el borde libre y en la zona de extremo, el momento del voladizo y el longitudinal incluyen la torsión que deja esa armadura, según la regla de Armer."
caption.local_effects:
  en: "Unfactored moments (kN·m/m) and shears (kN/m) across the deck, positive when adverse."
  es: "Momentos (kN·m/m) y cortantes (kN/m) transversales sin mayorar, positivos si son desfavorables."
zone.free_end: {en: "Free end", es: "Borde libre"}
effect.end.cantilever: {en: "Hogging over the outer web", es: "Negativo sobre el alma exterior"}
effect.end.hogging: {en: "Hogging elsewhere", es: "Negativo en el resto"}
effect.end.sagging: {en: "Sagging of a panel", es: "Positivo en vano de losa"}
effect.end.cantilever_shear: {en: "Shear in the cantilever, without links", es: "Cortante en el voladizo, sin cercos"}
effect.end.panel_shear: {en: "Shear in a panel, without links", es: "Cortante en vano de losa, sin cercos"}
effect.end.cantilever_strip_shear: {en: "Shear in the cantilever, with links", es: "Cortante en el voladizo, con cercos"}
effect.end.panel_strip_shear: {en: "Shear in a panel, with links", es: "Cortante en vano de losa, con cercos"}
heading.slab_end: {en: "The free end", es: "El borde libre"}
heading.accidental: {en: "Accidental situation", es: "Situación accidental"}
part.end_cantilever: {en: "Free end, over the outer web", es: "Borde libre, sobre el alma exterior"}
part.end_seat: {en: "Free end, at a seat", es: "Borde libre, en un apoyo"}
part.end_panel: {en: "Free end, in a panel", es: "Borde libre, en vano de losa"}
part.barrier_foot: {en: "Foot of the barrier", es: "Pie del pretil"}
part.end_barrier_foot: {en: "Free end, foot of the barrier", es: "Borde libre, pie del pretil"}
part.corner: {en: "Acute corner", es: "Esquina aguda"}
group.slab_end_links: {en: "Slab, links of the end strip", es: "Losa, cercos de la banda de borde"}
group.slab_end_top_bars: {en: "Slab, top bars of the end strip", es: "Losa, refuerzo superior de la banda de borde"}
group.slab_end_bottom_bars: {en: "Slab, bottom bars of the end strip", es: "Losa, refuerzo inferior de la banda de borde"}
group.slab_corner_bars: {en: "Slab, diagonal bars of the acute corners", es: "Losa, armadura diagonal de las esquinas agudas"}
input.search.limits.slab_end_links: {en: "Slab, links of the end strip", es: "Losa, cercos de la banda de borde"}
input.search.limits.slab_end_top_bars: {en: "Slab, top bars of the end strip", es: "Losa, refuerzo superior de la banda de borde"}
input.search.limits.slab_end_bottom_bars: {en: "Slab, bottom bars of the end strip", es: "Losa, refuerzo inferior de la banda de borde"}
input.search.limits.slab_corner_bars: {en: "Slab, diagonal bars of the acute corners", es: "Losa, armadura diagonal de las esquinas agudas"}
group.slab_end_longitudinal: {en: "Slab, extra bottom longitudinal bars of the end zone", es: "Losa, refuerzo longitudinal inferior de la zona de extremo"}
input.search.limits.slab_end_longitudinal: {en: "Slab, extra bottom longitudinal bars of the end zone", es: "Losa, refuerzo longitudinal inferior de la zona de extremo"}
symbol.skew: {en: "skew", es: "esv"}
