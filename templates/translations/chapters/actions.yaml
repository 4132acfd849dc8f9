# The words of chapters/actions.html.j2.
actions.beam: {en: "Beam (kN/m)", es: "Viga (kN/m)"}
actions.slab: {en: "Slab (kN/m)", es: "Losa (kN/m)"}
actions.construction: {en: "Formwork and crew (kN/m)", es: "Encofrado y operarios (kN/m)"}
actions.eccentricity: {en: "Eccentricity of the slab (m)", es: "Excentricidad de la losa (m)"}
actions.finishes: {en: "The finishes act on the composite deck:", es: "La carga muerta actúa sobre el tablero compuesto:"}
actions.pavement:
  en: "Pavement: {thickness} m at {weight} kN/m³, times {lower} for its lower value and {upper} for its upper."
  es: "Pavimento: {thickness} m de {weight} kN/m³, por {lower} para su valor inferior y por {upper} para el superior."
actions.barrier_left: {en: "Left edge: a barrier {width} m wide, of {load} kN/m.", es: "Borde izquierdo: pretil de {width} m de ancho y {load} kN/m."}
actions.barrier_right: {en: "Right edge: a barrier {width} m wide, of {load} kN/m.", es: "Borde derecho: pretil de {width} m de ancho y {load} kN/m."}
actions.footway: {en: "A footway {width} m wide, of {weight} kN/m².", es: "Acera de {width} m de ancho y {weight} kN/m²."}
actions.service:
  en: "Services: {load} kN/m at $y$ = {y} m, times {lower} or {upper}."
  es: "Conducciones: {load} kN/m en $y$ = {y} m, por {lower} o por {upper}."
actions.planks:
  en: "The slab's weight includes {weight} kN/m² of permanent formwork."
  es: "El peso de la losa incluye {weight} kN/m² de prelosas."
actions.uniform:
  en: "Traffic follows {clause}. The carriageway runs from $y$ = {left} m to {right} m and carries {base} kN/m² wherever that is adverse."
  es: "La sobrecarga sigue {clause}. La plataforma va de $y$ = {left} m a {right} m y recibe {base} kN/m² allí donde es desfavorable."
actions.lane:
  en: "The worst lane, {width} m wide, carries {extra} kN/m² more."
  es: "El carril virtual pésimo, de {width} m, recibe {extra} kN/m² más."
actions.footway_traffic:
  en: "Footways carry {together} kN/m² with traffic, or {alone} kN/m² without it."
  es: "Las aceras reciben {together} kN/m² con tráfico, o {alone} kN/m² sin él."
actions.deck_moment:
  en: "With the vehicles, the characteristic moment at midspan of the whole deck is {moment} kN·m."
  es: "Con los vehículos, el momento característico de todo el tablero en centro de vano es de {moment} kN·m."
actions.axle_loads: {en: "Load per axle (kN)", es: "Carga por eje (kN)"}
actions.axles: {en: "Axles at (m)", es: "Ejes en (m)"}
actions.gauge: {en: "Gauge (m)", es: "Entre ruedas (m)"}
actions.contact: {en: "Wheel, along × across (m)", es: "Huella, long. × transv. (m)"}
actions.vehicle.heavy: {en: "Heavy vehicles", es: "Vehículos pesados"}
actions.vehicle.single: {en: "Single axle", es: "Eje aislado"}
actions.vehicle.fatigue: {en: "Fatigue vehicle", es: "Vehículo de fatiga"}
actions.lumped:
  en: "As the project asks, the heavy vehicle's axles act as one load for the effects on the beams, which is conservative. The slab takes the real wheels."
  es: "Como pide el proyecto, los ejes del vehículo pesado se reúnen en una sola carga para los esfuerzos de las vigas, lo que queda del lado de la seguridad. La losa recibe las ruedas reales."
actions.thermal:
  en: "The top of the deck may be {warmer} K warmer or {colder} K colder than the soffit; the frequent value is {psi} times that."
  es: "La cara superior del tablero puede estar {warmer} K más caliente o {colder} K más fría que la inferior; el valor frecuente es {psi} veces esa diferencia."
actions.permanent: {en: "Permanent", es: "Permanentes"}
actions.prestress: {en: "Prestress", es: "Pretensado"}
actions.vehicles: {en: "Vehicles", es: "Vehículos"}
actions.uniform_load: {en: "Uniform traffic", es: "Sobrecarga uniforme"}
actions.casting_load: {en: "Formwork and crew", es: "Encofrado y operarios"}
caption.line_loads: {en: "Loads on each bare beam, with concrete at {weight} kN/m³.", es: "Cargas sobre cada viga aislada, con hormigón de {weight} kN/m³."}
caption.vehicles: {en: "Vehicles, impact included. Added loads are those of vehicles abreast.", es: "Vehículos, impacto incluido. Las cargas sumadas son de vehículos en paralelo."}
caption.combinations:
  en: "Factors on adverse actions ({clause}). In service the prestress takes the worse of its two."
  es: "Coeficientes de las acciones desfavorables ({clause}). En servicio, el pretensado toma el peor de los dos."
actions.barrier_at.edge: {en: "The barrier stands outside it.", es: "El pretil queda por fuera de ella."}
actions.barrier_at.kerb: {en: "The barrier stands between it and the road.", es: "El pretil queda entre ella y la calzada."}
actions.side.left: {en: "left", es: "izquierdo"}
actions.side.right: {en: "right", es: "derecho"}
actions.low_kerb:
  en: "The {side} kerb is {height} m high, against the {least} m that bounds a carriageway, so road traffic runs on to the barrier."
  es: "El bordillo {side} tiene {height} m de altura, frente a los {least} m que limitan la plataforma, por lo que el tráfico llega hasta el pretil."
actions.assumed_kerb:
  en: "The project gives no height for the {side} kerb. It is taken to keep road traffic off the footway, for which it must be higher than {least} m."
  es: "El proyecto no da la altura del bordillo {side}. Se supone que impide el paso del tráfico a la acera, para lo que debe superar {least} m."
actions.vehicle.accidental: {en: "Accidental axle", es: "Eje accidental"}
caption.impacts: {en: "Impacts, in the accidental situation.", es: "Impactos, en situación accidental."}
actions.impact.on_kerb: {en: "On the kerb", es: "Contra el bordillo"}
actions.impact.on_barrier: {en: "On the barrier", es: "Contra el pretil"}
actions.impact.force: {en: "Force (kN)", es: "Fuerza (kN)"}
actions.impact.height: {en: "Above the slab (m)", es: "Sobre la losa (m)"}
actions.impact.length: {en: "Length (m)", es: "Longitud (m)"}
actions.impact.from_edge: {en: "From the edge (m)", es: "Desde el borde (m)"}
actions.impact.vertical: {en: "With an axle of (kN)", es: "Con un eje de (kN)"}
