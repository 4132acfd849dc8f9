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
materials.frost: {en: "Frost class", es: "Clase de heladas"}
materials.no_frost: {en: "none", es: "ninguna"}
materials.cement_type: {en: "Cement", es: "Cemento"}
materials.two_covers: {en: "{top} top, {bottom} bottom", es: "{top} arriba, {bottom} abajo"}
materials.cement_assumed:
  en: "* Assumed, since the project names no cement. The least covers hold only for this one: another may need more, and under chlorides may have none in the code's tables."
  es: "* Supuesto, porque el proyecto no indica el cemento. Los recubrimientos mínimos solo valen para este: otro puede exigir más y, con cloruros, carecer de valor en las tablas de la norma."
materials.frost_assumed:
  en: "A member without a frost class is assumed never to freeze while wet."
  es: "Se supone que un elemento sin clase de heladas no se hiela estando húmedo."
materials.control:
  en: "The least covers include a margin of {precast} mm in the beams and {cast} mm in the slab, and the control of the works must match it."
  es: "Los recubrimientos mínimos incluyen un margen de {precast} mm en las vigas y de {cast} mm en la losa, y el control de ejecución debe ser acorde con él."
materials.marks:
  en: "It is assumed that both the strand and the precaster hold an officially recognised quality mark. Without them the code allows less stress in the strands, and this verification does not hold."
  es: "Se supone que tanto el acero activo como el prefabricador poseen un distintivo de calidad oficialmente reconocido. Sin ellos la norma admite menos tensión en los torones y esta comprobación no es válida."
materials.no_marks:
  en: "The strand and the precaster are not both taken to hold a quality mark, so the code's lower limits on the strands' stress apply."
  es: "No se cuenta con distintivo de calidad del acero activo y del prefabricador, por lo que rigen los límites inferiores de tensión en los torones."
