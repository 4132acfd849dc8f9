# The words of chapters/materials.html.j2.
materials.exposure: {en: "Exposure class", es: "Clase de exposición"}
materials.cover: {en: "Nominal cover (mm)", es: "Recubrimiento nominal (mm)"}
materials.cement: {en: "Hardening of the cement", es: "Endurecimiento del cemento"}
materials.cement.slow: {en: "slow", es: "lento"}
materials.cement.normal: {en: "normal", es: "normal"}
materials.cement.rapid: {en: "rapid", es: "rápido"}
materials.beam: {en: "Concrete of the beams:", es: "Hormigón de las vigas:"}
materials.slab: {en: "Concrete of the slab:", es: "Hormigón de la losa:"}
materials.steel:
  en: "Bars yield at {bars} MPa. The strand is {diameter} mm and {area} mm², with a tensile strength of {strength} MPa and a proof stress of {proof} MPa:"
  es: "Las barras tienen un límite elástico de {bars} MPa. Los torones son de {diameter} mm y {area} mm², con carga unitaria máxima de {strength} MPa y límite elástico de {proof} MPa:"
materials.time:
  en: "The beam has a notional size $h_0$ of {size} mm, in air of $RH$ = {humidity} %. Its creep and shrinkage from release to the end of life are:"
  es: "La viga tiene un espesor medio $h_0$ de {size} mm y la humedad relativa es $RH$ = {humidity} %. Su fluencia y su retracción desde la transferencia hasta tiempo infinito son:"
materials.creep_release: {en: "$phi$ from release", es: "$phi$ desde la transferencia"}
materials.creep_slab: {en: "$phi$ from slab casting", es: "$phi$ desde el hormigonado"}
materials.creep_finishes: {en: "$phi$ from opening", es: "$phi$ desde la puesta en servicio"}
caption.concretes: {en: "Concretes, and covers for a working life of {years} years.", es: "Hormigones, y recubrimientos para una vida útil de {years} años."}
caption.ageing: {en: "Creep coefficients of the beam, by the age at loading, and its shrinkage.", es: "Coeficientes de fluencia de la viga, según la edad de carga, y su retracción."}
