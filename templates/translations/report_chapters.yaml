# The text of the report's chapters. `$f_ck$` is set as a symbol.
scope.covers:
  en: "This report verifies, measures and prices a simply supported, square road bridge deck of {span} m span and {width} m width, made of {beams} precast pretensioned U-beams and a slab cast on them. It follows the beams from the stressing bed through transport and slab casting to the end of their life."
  es: "Este anejo comprueba, mide y valora un tablero de puente de carretera, isostático y recto, de {span} m de luz y {width} m de ancho, formado por {beams} vigas artesa prefabricadas pretensadas y una losa hormigonada in situ. Las vigas se estudian desde la bancada de tesado, pasando por el transporte y el hormigonado de la losa, hasta el final de su vida útil."
scope.searched:
  en: "The design is the result of a search within the project's limits, and was then verified in full."
  es: "La solución procede de una búsqueda dentro de los límites del proyecto y se ha comprobado después por completo."
scope.given:
  en: "The design is the one that the project describes; it has not been optimised here."
  es: "La solución es la que describe el proyecto; aquí no se ha optimizado."
scope.excluded: {en: "Not covered:", es: "Quedan fuera de este anejo:"}
scope.excluded.actions:
  en: "barrier impact, wind, earthquake, snow, fire, braking and the other horizontal forces of traffic;"
  es: "el impacto sobre los pretiles, el viento, el sismo, la nieve, el fuego, el frenado y las demás fuerzas horizontales del tráfico;"
scope.excluded.supports:
  en: "bearings, expansion joints and substructure, for which reactions and rotations are given;"
  es: "los aparatos de apoyo, las juntas y la subestructura, para los que se dan reacciones y giros;"
scope.excluded.geometry:
  en: "skew, curvature, continuity between spans and fibre concrete;"
  es: "el esviaje, la curvatura, la continuidad entre vanos y el hormigón con fibras;"
scope.excluded.fittings:
  en: "the design of lifting inserts, temporary ties, formwork and planks;"
  es: "el cálculo de los elementos de izado, los tirantes provisionales, los encofrados y las prelosas;"
scope.excluded.drawings:
  en: "shop drawings, among them the setting out of the web links' inner legs between the strands: the figures show what was calculated."
  es: "los planos de taller, incluido el replanteo de la rama interior de los cercos del alma entre los torones: las figuras representan lo calculado."
scope.neglected: {en: "The calculation leaves out:", es: "El cálculo no tiene en cuenta:"}
scope.neglected.creep:
  en: "the redistribution of stress between beam and slab by creep, which errs on the safe side for the beam's stresses, but not for the slab's or for the lasting sag;"
  es: "la redistribución de tensiones entre viga y losa por fluencia, lo que queda del lado de la seguridad para las tensiones de la viga, pero no para las de la losa ni para la flecha diferida;"
scope.neglected.shrinkage:
  en: "differential shrinkage, since the slab is cast within 31 days of the beam;"
  es: "la retracción diferencial, pues la losa se hormigona en los 31 días siguientes a la viga;"
scope.neglected.thermal:
  en: "the self-balanced stresses of a non-linear temperature profile: the linear gradient only bends the span, and enters deflections and rotations;"
  es: "las tensiones autoequilibradas de un perfil térmico no lineal: el gradiente lineal solo curva el vano, e interviene en flechas y giros;"
scope.neglected.struts:
  en: "the effect of a web's transverse bending on its struts: its links carry both, and the struts are most used at the bearing, where the diaphragm holds the web;"
  es: "el efecto de la flexión transversal del alma sobre sus bielas: los cercos resisten ambos esfuerzos, y las bielas están más solicitadas en el apoyo, donde el mamparo sujeta el alma;"
scope.neglected.release: {en: "non-linear creep above 0.45 $f_ck$ at release;", es: "la fluencia no lineal por encima de 0,45 $f_ck$ en la transferencia;"}
scope.neglected.fatigue:
  en: "fatigue of the slab in shear and, under EHE-08, the lower fatigue limit at the bends of links over Ø10, which lie inside the slab and the bottom flange;"
  es: "la fatiga de la losa a cortante y, con la EHE-08, el menor límite de fatiga en los codos de los cercos de más de Ø10, que quedan dentro de la losa y del ala inferior;"
scope.neglected.ends:
  en: "the diaphragms' weight in the handling moments, and axles on the overhang beyond the bearings;"
  es: "el peso de los mamparos en los momentos de manipulación, y los ejes situados en la culata, más allá de los apoyos;"
scope.neglected.local:
  en: "the local forces at lifting loops and over bearings, and the laps of bars, which are priced but not placed."
  es: "los esfuerzos locales en los puntos de izado y sobre los apoyos, y los solapos, que se valoran pero no se sitúan."
scope.uplift:
  en: "A bearing that lifts at the ultimate limit state gives a warning, not a failed check: the calculation takes it as held."
  es: "El levantamiento de un apoyo en ELU da lugar a una advertencia, no a un incumplimiento: el cálculo lo supone sujeto."
reading.checks:
  en: "Each check is made at every section, part and stage to which it applies, and is worked here where it governs; the workbook lists the other places. Utilisation is demand over limit, and passes up to 1. A failing utilisation is rounded up. A check headed “Rule of the program” is not taken from the codes."
  es: "Cada comprobación se hace en todas las secciones, elementos y fases en que procede, y aquí se desarrolla en el caso pésimo; el libro de cálculo recoge los demás. El aprovechamiento es el cociente entre el valor y su límite, y cumple hasta 1. Si no cumple, se redondea por exceso. Las encabezadas por «Criterio del programa» no proceden de la normativa."
reading.steps:
  en: "Each numbered step gives the formula that the program evaluated, the same with its numbers, the result and, in square brackets, the clause. The numbers are in N, mm, MPa and days, with as many digits as a pocket calculator needs to give the printed result. A step is printed once and referred to afterwards."
  es: "Cada paso numerado da la fórmula que ha evaluado el programa, su aplicación numérica, el resultado y, entre corchetes, el artículo. Los valores van en N, mm, MPa y días, con las cifras necesarias para obtener el resultado impreso con una calculadora. Cada paso se imprime una vez y después se cita."
reading.signs:
  en: "Sagging moments, compression and downward deflections are positive; $sigma_ct$ is positive in tension. $x$ runs from the bearing and $y$ from the deck's centre line to the right. Beams count from the left."
  es: "Son positivos los momentos que traccionan la fibra inferior, las compresiones y las flechas hacia abajo; $sigma_ct$ es positiva en tracción. $x$ se mide desde el apoyo e $y$ desde el eje del tablero hacia la derecha. Las vigas se numeran desde la izquierda."
notation.bare_loads.symbols: {en: "$M_g$, $M_s$, $M_c$", es: "$M_g$, $M_s$, $M_c$"}
notation.bare_loads: {en: "From the beam, the slab, and formwork and crew", es: "De la viga, de la losa, y de encofrado y operarios"}
notation.deck_loads.symbols: {en: "$M_f$, $M_v$, $M_u$", es: "$M_f$, $M_v$, $M_u$"}
notation.deck_loads: {en: "From finishes, vehicles and uniform traffic", es: "De la carga muerta, los vehículos y la sobrecarga uniforme"}
notation.forces.symbols: {en: "$M_2$, $V$, $T$", es: "$M_2$, $V$, $T$"}
notation.forces: {en: "Moment on the composite section; shear; torque", es: "Momento sobre la sección compuesta; cortante; torsor"}
notation.local.symbols: {en: "$m$, $v$, $m_G$", es: "$m$, $v$, $m_G$"}
notation.local: {en: "Moment and shear per unit width; permanent part", es: "Momento y cortante por unidad de ancho; parte permanente"}
notation.design.symbols: {en: "$M_Ed$, $M_Rd$", es: "$M_Ed$, $M_Rd$"}
notation.design: {en: "Design effect; design resistance", es: "Esfuerzo de cálculo; capacidad resistente"}
notation.prestress.symbols: {en: "$P$, $M_P$, $r$", es: "$P$, $M_P$, $r$"}
notation.prestress: {en: "Prestress, its hogging moment, its service factor", es: "Pretensado, su momento y su coeficiente en servicio"}
notation.losses.symbols: {en: "$Delta_P$, $Delta_M_P$", es: "$Delta_P$, $Delta_M_P$"}
notation.losses: {en: "Prestress lost after the slab is cast", es: "Pretensado perdido tras hormigonar la losa"}
notation.factors.symbols: {en: "$gamma$, $psi$", es: "$gamma$, $psi$"}
notation.factors: {en: "Partial factor; combination factor", es: "Coeficiente parcial; coeficiente de combinación"}
notation.bare.symbols: {en: "$A$, $I$, $c$", es: "$A$, $I$, $c$"}
notation.bare: {en: "Bare beam: area, inertia, depth of a fibre below the centroid", es: "Viga aislada: área, inercia y profundidad de la fibra bajo el centro de gravedad"}
notation.composite.symbols: {en: "$A_c$, $I_c$, $c_c$", es: "$A_c$, $I_c$, $c_c$"}
notation.composite: {en: "The same for the composite section", es: "Lo mismo para la sección compuesta"}
notation.lever.symbols: {en: "$sigma_P$, $sigma_M$", es: "$sigma_P$, $sigma_M$"}
notation.lever: {en: "Compression from prestress; tension from loads", es: "Compresión del pretensado; tracción de las cargas"}
notation.depth.symbols: {en: "$h$, $d$, $z$", es: "$h$, $d$, $z$"}
notation.depth: {en: "Depth, effective depth, lever arm", es: "Canto, canto útil y brazo mecánico"}
notation.cell.symbols: {en: "$A_e$, $u_e$, $h_e$", es: "$A_e$, $u_e$, $h_e$"}
notation.cell: {en: "Closed cell: area, perimeter, wall", es: "Sección hueca eficaz: área, perímetro y espesor"}
notation.strut.symbols: {en: "$theta$, $alpha$", es: "$theta$, $alpha$"}
notation.strut: {en: "Slope of the struts; of the webs, in $cot_alpha$", es: "Inclinación de las bielas; de las almas, en $cot_alpha$"}
notation.bars.symbols: {en: "$A_s$, $a_s$, $A_p$", es: "$A_s$, $a_s$, $A_p$"}
notation.bars: {en: "Area of bars, the same per unit length, of strands", es: "Armadura pasiva, ídem por unidad de longitud, y activa"}
notation.moduli.symbols: {en: "$E_cm$, $E_s$, $E_p$", es: "$E_cm$, $E_s$, $E_p$"}
notation.moduli: {en: "Moduli of concrete, bars and strand", es: "Módulos del hormigón y de los aceros pasivo y activo"}
notation.concrete.symbols: {en: "$f_ck$, $f_cd$, $f_ctm$", es: "$f_ck$, $f_cd$, $f_ctm$"}
notation.concrete: {en: "Concrete at the stage's age: characteristic, design and mean tensile strength", es: "Hormigón a la edad de la fase: resistencia característica, de cálculo y media a tracción"}
notation.steel.symbols: {en: "$f_yd$, $f_ywd$, $f_pd$", es: "$f_yd$, $f_ywd$, $f_pd$"}
notation.steel: {en: "Design strength of bars, links and strand", es: "Resistencia de cálculo de barras, cercos y torones"}
notation.diameter.symbols: {en: "$diameter$, $phi$, $w$", es: "$diameter$, $phi$, $w$"}
notation.diameter: {en: "Diameter; creep coefficient; deflection or crack width", es: "Diámetro; coeficiente de fluencia; flecha o abertura de fisura"}
notation.distortion.symbols: {en: "$k_d$", es: "$k_d$"}
notation.distortion: {en: "Peak over mean traffic stress in the bottom flange, from distortion", es: "Tensión máxima de sobrecarga en el ala inferior entre la media, por distorsión"}

codes.applied:
  en: "Concrete and steel follow {concrete}; actions and their combinations follow {traffic}. The tables give every code value that the program uses, and the key with which the project can override it."
  es: "El hormigón y el acero se comprueban según {concrete}; las acciones y sus combinaciones siguen {traffic}. Las tablas recogen los valores normativos que emplea el programa y la clave con que el proyecto puede modificarlos."
codes.confirm:
  en: "The program was written from secondary sources, not from the official texts. The signing engineer should confirm the {count} values marked †, the clause numbers cited, and that these codes apply to the project."
  es: "El programa se ha escrito a partir de fuentes secundarias, no de los textos oficiales. El ingeniero que firme debe confirmar los {count} valores marcados con †, los artículos citados y que esta normativa es de aplicación al proyecto."
codes.overridden: {en: "(set by the project; otherwise {default})", es: "(fijado en el proyecto; por defecto, {default})"}

geometry.layout:
  en: "The bearing lines are {span} m apart. Beams and slab run {overhang} m past each, and are {length} m long. The webs stand at {angle}°. Each end of a beam has a solid diaphragm {diaphragm} m thick and rests on two bearings, under its webs."
  es: "La luz entre ejes de apoyo es de {span} m. Vigas y losa sobresalen {overhang} m de cada eje y miden {length} m. Las almas se inclinan {angle}°. Cada extremo de viga lleva un mamparo macizo de {diaphragm} m de espesor y descansa en dos apoyos, bajo las almas."
geometry.slab_width: {en: "Effective slab (mm)", es: "Ancho eficaz (mm)"}
geometry.area: {en: "Area (mm²)", es: "Área (mm²)"}
geometry.centroid: {en: "Centroid over soffit (mm)", es: "Altura del c. de g. (mm)"}
geometry.inertia: {en: "Inertia (10⁹ mm⁴)", es: "Inercia (10⁹ mm⁴)"}
geometry.bare: {en: "Bare beam", es: "Viga aislada"}
geometry.composite: {en: "Composite, beam {beam}", es: "Compuesta, viga {beam}"}
geometry.cell:
  en: "The cell that the slab closes has $A_e$ = {area} mm², $u_e$ = {perimeter} mm, $h_e$ = {wall} mm and a torsion constant of {constant}×10⁹ mm⁴."
  es: "La sección hueca que cierra la losa tiene $A_e$ = {area} mm², $u_e$ = {perimeter} mm, $h_e$ = {wall} mm y un módulo de torsión de {constant}×10⁹ mm⁴."
geometry.mirrored:
  en: "The deck is symmetric, so the results of each beam on the left hold for its twin on the right."
  es: "El tablero es simétrico: los resultados de cada viga de la izquierda valen para su simétrica."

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

construction.stages:
  en: "The results hold for this sequence only. Ages count from the casting of the beam."
  es: "Los resultados solo son válidos para este proceso. Las edades se cuentan desde el hormigonado de la viga."
construction.stressing:
  en: "The strands are jacked to {stress} MPa on a bed of {bed} m, with {draw_in} mm of draw-in. The beam is cured {rise} K above ambient for {hours} hours."
  es: "Los torones se tesan a {stress} MPa en una bancada de {bed} m, con {draw_in} mm de penetración de cuña. La viga se cura {hours} horas a {rise} K sobre el ambiente."
construction.gradual: {en: "The strands are released gradually at {age} days.", es: "El pretensado se transfiere gradualmente a los {age} días."}
construction.sudden: {en: "The strands are released suddenly at {age} days.", es: "El pretensado se transfiere bruscamente a los {age} días."}
construction.strength:
  en: "The calculation assumes a characteristic strength of {assumed} MPa at that age; the stresses at release and in handling require {required} MPa."
  es: "El cálculo supone a esa edad una resistencia característica de {assumed} MPa; las tensiones en la transferencia y en la manipulación exigen {required} MPa."
construction.handling:
  en: "The beam is lifted and carried at points {inside} m inside its bearing lines, with its weight times {lower} or {upper}."
  es: "La viga se iza y se transporta por puntos situados a {inside} m de los ejes de apoyo, hacia el vano, con su peso multiplicado por {lower} o por {upper}."
construction.handling_at_bearings:
  en: "The beam is lifted and carried at its bearing lines, with its weight times {lower} or {upper}."
  es: "La viga se iza y se transporta por sus ejes de apoyo, con su peso multiplicado por {lower} o por {upper}."
construction.casting:
  en: "At {age} days the slab is cast on the unpropped beams, with {formwork} kN/m² of formwork and {crew} kN/m² of crew. The two top flanges of each beam must be tied together every {ties} m until the slab has hardened."
  es: "A los {age} días se hormigona la losa sobre las vigas sin apear, con {formwork} kN/m² de encofrado y {crew} kN/m² de operarios. Las dos alas superiores de cada viga deben atarse entre sí cada {ties} m hasta que la losa endurezca."
construction.service:
  en: "At {age} days the finishes are placed and the deck opens. It is checked then and at the end of its life, {final} days."
  es: "A los {age} días se coloca la carga muerta y el tablero entra en servicio. Se comprueba entonces y a tiempo infinito, {final} días."

model.grillage:
  en: "Until the slab hardens, each beam is a simply supported bar. The composite deck is a plane grillage, solved by the stiffness method: a line of 20 bars for each beam, with the composite inertia and the closed cell's torsion constant, joined at every node by strips of slab on rigid arms. Twist is held at the bearings."
  es: "Hasta que la losa endurece, cada viga es una barra biapoyada. El tablero compuesto es un emparrillado plano, resuelto por el método de la rigidez: una línea de 20 barras por viga, con la inercia de la sección compuesta y el módulo de torsión de la sección cerrada, unidas en cada nudo por bandas de losa con brazos rígidos. La torsión está empotrada en los apoyos."
model.transverse:
  en: "Across the deck, the slab is a plate on the webs of beams that bend, twist and distort, loaded by real wheels spread to its mid-plane. Distortion raises the traffic's stress in the bottom flange by $k_d$ = {distortion}. A second model, of finite strips, audits both."
  es: "Transversalmente, la losa es una placa apoyada en las almas de vigas que flectan, se torsionan y se distorsionan, cargada con las ruedas reales repartidas hasta su plano medio. La distorsión multiplica la tensión de sobrecarga en el ala inferior por $k_d$ = {distortion}. Un segundo modelo, de bandas finitas, contrasta ambos."
model.assumes.peaks:
  en: "The peaks of moment, shear and torque at a section are combined as if they acted together, which is conservative."
  es: "Los máximos de flector, cortante y torsor de una sección se combinan como si fueran concomitantes, del lado de la seguridad."
model.assumes.positions:
  en: "The vehicles and the uniform load each take their own worst position, which is also conservative. Vehicles move across the deck in steps of at most 1 m."
  es: "Los vehículos y la sobrecarga uniforme ocupan cada uno su posición pésima, también del lado de la seguridad. Los vehículos recorren el ancho del tablero en pasos de 1 m como máximo."
model.assumes.gross:
  en: "Stiffnesses, stresses and deflections use gross, uncracked sections. Stresses add up stage by stage, each on its own section."
  es: "Rigideces, tensiones y flechas se calculan con secciones brutas sin fisurar. Las tensiones se suman fase a fase, cada una sobre su sección."
model.assumes.late_slab:
  en: "The slab is cast over a month after the beam, so its differential shrinkage is counted, as a force $N_sh$ and a moment $M_sh$."
  es: "La losa se hormigona más de un mes después que la viga, por lo que se cuenta la retracción diferencial, como un axil $N_sh$ y un momento $M_sh$."
model.assumes.ties:
  en: "The top flanges of each beam are tied together while the slab is cast."
  es: "Las alas superiores de cada viga están atadas entre sí durante el hormigonado de la losa."
model.assumes.joint:
  en: "The joint between beam and slab is made rough on purpose, and the web links run into the slab."
  es: "La junta entre viga y losa se hace rugosa intencionadamente y los cercos del alma se anclan en la losa."
model.assumes.stations:
  en: "Sections are checked at every node, at $d$ from the bearing, at the lifting points, and where each group of strands is transferred and anchored. Half the span stands for both."
  es: "Se comprueban todos los nudos, la sección a $d$ del apoyo, los puntos de izado y los finales de transmisión y de anclaje de cada grupo de torones. Medio vano representa a ambos."

forces.intro:
  en: "The tables give the unfactored effects and their ultimate combination, from the bearing to midspan, on the beam that governs. The subscripts inf and sup are the lower and upper value of the finishes; fat is the fatigue vehicle."
  es: "Las tablas dan los esfuerzos sin mayorar y su combinación en ELU, del apoyo al centro de vano, en la viga determinante. Los subíndices inf y sup son los valores inferior y superior de la carga muerta; fat es el vehículo de fatiga."

prestress.intro:
  en: "The strands are straight and jacked to {stress} MPa. Losses are worked for each layer at each section. A sleeved strand carries nothing; its force builds up over the transfer length from the end of the sleeve."
  es: "Los torones son rectos y se tesan a {stress} MPa. Las pérdidas se calculan para cada capa en cada sección. Un torón enfundado no transmite fuerza; esta crece a lo largo de la longitud de transmisión desde el final de la funda."
prestress.count: {en: "Strands", es: "Torones"}
prestress.height: {en: "Height (mm)", es: "Altura (mm)"}
prestress.sleeve: {en: "Sleeve from each end (m)", es: "Funda desde cada extremo (m)"}
prestress.sized: {en: "The program chose the sleeves' lengths.", es: "El programa ha elegido la longitud de las fundas."}
prestress.bed:
  en: "In the bed: draw-in, relaxation over a time that counts the heat curing, and the heat itself."
  es: "En la bancada: penetración de cuñas, relajación durante un tiempo que incluye el curado térmico, y el propio calentamiento."
prestress.release:
  en: "That leaves {stress} MPa. Shrinkage before release takes {shrinkage} MPa more, and elastic shortening follows from the compatibility of all layers with the concrete, under the beam's weight."
  es: "Quedan {stress} MPa. La retracción previa a la transferencia resta otros {shrinkage} MPa, y el acortamiento elástico resulta de la compatibilidad de todas las capas con el hormigón, bajo el peso de la viga."
prestress.before_casting:
  en: "Creep, shrinkage and relaxation from release to slab casting, for the lowest layer at midspan of beam 1. $e$ is the eccentricity of all strands; $sigma_creep$ adds up each stage's concrete stress at the layer times its creep in the period."
  es: "Fluencia, retracción y relajación desde la transferencia hasta el hormigonado de la losa, para la capa inferior en centro de vano de la viga 1. $e$ es la excentricidad de todos los torones; $sigma_creep$ suma la tensión del hormigón en la capa debida a cada fase por su fluencia en el periodo."
prestress.after_casting:
  en: "The same from slab casting to the end of life, on the composite section:"
  es: "Lo mismo desde el hormigonado de la losa hasta tiempo infinito, sobre la sección compuesta:"
prestress.elastic: {en: "Elastic shortening", es: "Acortamiento elástico"}
prestress.released: {en: "Stress after release", es: "Tensión tras la transferencia"}
prestress.to_casting: {en: "Loss up to slab casting", es: "Pérdida hasta el hormigonado"}
prestress.to_opening: {en: "From casting to opening", es: "Del hormigonado a la puesta en servicio"}
prestress.to_final: {en: "From casting to end of life", es: "Del hormigonado a tiempo infinito"}
prestress.final: {en: "Final stress", es: "Tensión final"}
prestress.bond:
  en: "The transfer length for service stresses, that for the ultimate state, and the anchorage length, from the strands' mean stress:"
  es: "Longitud de transmisión en servicio, longitud de transmisión en ELU y longitud de anclaje, con la tensión media de los torones:"

checks.stress:
  en: "Both faces of the beam are checked at release, at slab casting, at the opening and at the end of life."
  es: "Se comprueban las dos fibras extremas de la viga en la transferencia, al hormigonar la losa, en la puesta en servicio y a tiempo infinito."
checks.bending:
  en: "The resistance is found by strain compatibility, with the parabola-rectangle diagram of each concrete. Strands and bars count only as far as they are anchored. Prestress enters as the strands' initial strain and not as a load. The steel does not harden, and its strain is limited only where the code requires that with such a diagram."
  es: "El momento último se obtiene por compatibilidad de deformaciones, con el diagrama parábola-rectángulo de cada hormigón. Torones y barras solo cuentan en la medida en que están anclados. El pretensado interviene como predeformación de los torones, no como carga. El acero no tiene endurecimiento, y su alargamiento solo se limita si la norma lo exige con ese diagrama."
checks.shear:
  en: "The webs work as a truss with $z$ = 0.9 $d$. The strut is the flattest that the code favours, made steeper where the web would crush. Links are checked for the forces at $d$ from the bearing or beyond, moved by the length that the code has them run past their need; these may differ from the forces at the section itself."
  es: "Las almas trabajan como una celosía con $z$ = 0,9 $d$. La biela es la más tendida que favorece la norma, y se empina donde el alma se agotaría por compresión. Los cercos se comprueban con los esfuerzos a $d$ del apoyo o más allá, desplazados la longitud que la norma exige prolongarlos; pueden diferir de los de la propia sección."
checks.torsion:
  en: "The closed cell carries the torque as a flow around its walls, with the same struts as for shear. Demands on one group of bars add."
  es: "La sección cerrada resiste el torsor como un flujo en sus paredes, con las mismas bielas que el cortante. Las armaduras necesarias en un mismo grupo se suman."
checks.interface:
  en: "Each of a beam's two joints carries half the shear flow and the whole flow of torsion."
  es: "Cada una de las dos juntas de una viga transmite la mitad del rasante de cortante y todo el flujo de torsión."
checks.transverse:
  en: "Wheels on the slab bend the webs and the bottom flange across the deck. The steel for that moment adds to the steel for shear and torsion."
  es: "Las ruedas sobre la losa flectan transversalmente las almas y el ala inferior. La armadura para ese momento se suma a la de cortante y torsión."
checks.slab:
  en: "Moments and shears are taken at the edges of the seats on the top flanges and within the panels. In the end zone, a tenth of the span from each bearing, the wheels' mirror image about the deck's end adds to the moments. $m_axle$ is that of the single axle, where the code has one, and $Delta_m$ the range under the fatigue vehicle."
  es: "Momentos y cortantes se toman en los bordes del apoyo sobre las alas superiores y dentro de los vanos de losa. En la zona de extremo, un décimo de la luz desde cada apoyo, se suma a los momentos la imagen de las ruedas respecto al borde del tablero. $m_axle$ es el del eje aislado, si la norma lo contempla, y $Delta_m$ la variación bajo el vehículo de fatiga."
checks.fatigue:
  en: "Stress ranges are those of one passage of the fatigue vehicle, with the code's factors. In $M_2$, $M_v$ stands for all the traffic of the cycle and $psi_v$ for those factors."
  es: "Las variaciones de tensión son las de un paso del vehículo de fatiga, con los coeficientes de la norma. En $M_2$, $M_v$ representa toda la sobrecarga del ciclo y $psi_v$, esos coeficientes."
checks.deflection:
  en: "Deflections are at midspan. Those of the permanent loads integrate the curvatures stage by stage, with creep and the losses of prestress."
  es: "Las flechas son las de centro de vano. Las de cargas permanentes integran las curvaturas fase a fase, con la fluencia y las pérdidas de pretensado."
checks.handling:
  en: "Until the slab closes it, the beam is an open section. It is lifted and carried at its release strength, which must be at least {required} MPa."
  es: "Hasta que la losa la cierra, la viga es una sección abierta. Se iza y se transporta con la resistencia de transferencia, que debe ser al menos de {required} MPa."
checks.detailing:
  en: "Each rule is checked for every part and bar group to which it applies; the worst is shown."
  es: "Cada regla se comprueba en todos los elementos y grupos de armadura a los que afecta; se muestra el pésimo."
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

reactions.intro:
  en: "For the design of bearings and substructure. Each beam's shear and torque act together on the two bearings under its webs. Permanent and traffic values are characteristic; a negative reaction pulls."
  es: "Para el cálculo de los aparatos de apoyo y la subestructura. El cortante y el torsor concomitantes de cada viga actúan sobre los dos apoyos situados bajo sus almas. Los valores permanentes y de sobrecarga son característicos; una reacción negativa es un tiro."
reactions.uplift:
  en: "A bearing lifts at the ultimate limit state. The calculation holds twist at the bearings, so they must be anchored, set further apart or joined by a cross-beam."
  es: "Un apoyo se levanta en ELU. El cálculo supone la torsión empotrada en los apoyos, por lo que deben anclarse, separarse más o unirse con una riostra."
reactions.permanent_min: {en: "Permanent, least", es: "Permanente mínima"}
reactions.permanent_max: {en: "Permanent, greatest", es: "Permanente máxima"}
reactions.traffic_min: {en: "Traffic, least", es: "Sobrecarga mínima"}
reactions.traffic_max: {en: "Traffic, greatest", es: "Sobrecarga máxima"}
reactions.ultimate_min: {en: "ULS, least", es: "ELU mínima"}
reactions.ultimate_max: {en: "ULS, greatest", es: "ELU máxima"}
reactions.at_erection: {en: "At erection", es: "En el montaje"}
reactions.permanent_opening: {en: "At opening", es: "Puesta en servicio"}
reactions.permanent_final: {en: "At end of life", es: "Tiempo infinito"}
reactions.traffic: {en: "Traffic", es: "Sobrecarga"}
reactions.top_warmer: {en: "Top warmer", es: "Gradiente positivo"}
reactions.top_colder: {en: "Top colder", es: "Gradiente negativo"}

reinforcement.intro:
  en: "Links change in five zones of {zone} m from each bearing, listed in that order. The slab's transverse bars are listed for its end zone, which is the first of them, and then for the rest of the span. One entry holds for all zones. Each web link has two legs. The workbook holds the bar schedule."
  es: "Los cercos cambian en cinco zonas de {zone} m desde cada apoyo, y se dan en ese orden. La armadura transversal de la losa se da para su zona de extremo, que es la primera de ellas, y después para el resto del vano. Un valor único vale para todas las zonas. Cada cerco del alma tiene dos ramas. El despiece figura en el libro de cálculo."
reinforcement.bars: {en: "Bars, by zone", es: "Armadura, por zonas"}
reinforcement.origin: {en: "Chosen by", es: "Elegida por"}
reinforcement.part.beam: {en: "In each beam", es: "En cada viga"}
reinforcement.part.end: {en: "At each end of a beam", es: "En cada extremo de viga"}
reinforcement.part.slab: {en: "In the slab", es: "En la losa"}
reinforcement.none: {en: "none", es: "no lleva"}
reinforcement.sized: {en: "the program", es: "el programa"}
reinforcement.searched: {en: "the search", es: "la búsqueda"}
reinforcement.given: {en: "the project", es: "el proyecto"}

audit.intro:
  en: "The deck is analysed again as folded plates, by finite strips. The checks that depend on the vehicles' effects are then repeated with the second model's values, and count towards the verdict."
  es: "El tablero se calcula de nuevo como lámina plegada, por bandas finitas. Las comprobaciones que dependen de los esfuerzos de los vehículos se repiten con los valores de este segundo modelo y cuentan para el resultado."
audit.design_model: {en: "Design model", es: "Modelo de cálculo"}
audit.strips: {en: "Finite strips", es: "Bandas finitas"}
audit.ratio: {en: "Strips / model", es: "Bandas / modelo"}

bill.intro:
  en: "Bars are measured as cut, with hooks, anchorages and laps. The workbook holds the measurements behind each line."
  es: "Las barras se miden según despiece, con patillas, anclajes y solapos. El libro de cálculo recoge las líneas de medición de cada partida."
bill.beams:
  en: "In place, the {length} m of beam cost {amount}, or {price} a metre, which is part of the direct cost."
  es: "Colocados, los {length} m de viga cuestan {amount}, o {price} por metro, importe ya incluido en la ejecución material."
bill.base: {en: "The base cost is {base}.", es: "El coste base es de {base}."}

comparison.as_built: {en: "As built", es: "Ejecutado"}
comparison.design: {en: "Design", es: "Proyectado"}
comparison.as_built_cost: {en: "As built ({currency})", es: "Ejecutado ({currency})"}
comparison.design_cost: {en: "Design ({currency})", es: "Proyectado ({currency})"}
comparison.saving: {en: "Saving ({currency})", es: "Ahorro ({currency})"}
comparison.per_m2: {en: "Per m² of deck", es: "Por m² de tablero"}
comparison.usual: {en: "Usual", es: "Habitual"}
comparison.grade.beam: {en: "The executed beams are priced at {fck} MPa.", es: "Las vigas ejecutadas se valoran con hormigón de {fck} MPa."}
comparison.grade.slab: {en: "The executed slab is priced at {fck} MPa.", es: "La losa ejecutada se valora con hormigón de {fck} MPa."}
comparison.under: {en: "{deck}: {concrete}, {traffic}", es: "{deck}: {concrete}, {traffic}"}
comparison.rows: {en: "Strands, by height", es: "Torones, por alturas"}
comparison.row: {en: "{count} at {height} m", es: "{count} a {height} m"}
comparison.sleeve: {en: "sleeves of {length} m", es: "fundas de {length} m"}
comparison.sleeves_unknown: {en: "Sleeves not known", es: "Fundas desconocidas"}
comparison.unknown: {en: "not known", es: "no se conoce"}
comparison.steels: {en: "Bars; strand", es: "Barras; torones"}
comparison.steel: {en: "{bars} MPa; {area} mm² of {strength} MPa", es: "{bars} MPa; {area} mm² de {strength} MPa"}
comparison.caution:
  en: "These are the checks of a new design, applied to the deck as the project describes it, and some are simpler than the codes allow. They are not an assessment of the existing structure."
  es: "Son las comprobaciones de un proyecto nuevo, aplicadas al tablero tal como lo describe el proyecto, y algunas son más simples de lo que la normativa permite. No constituyen una evaluación de la estructura existente."

optimum.objective.cost: {en: "The search minimises the direct cost.", es: "La búsqueda minimiza el presupuesto de ejecución material."}
optimum.objective.carbon: {en: "The search minimises the embodied carbon.", es: "La búsqueda minimiza la huella de carbono."}
optimum.algorithm.memetic:
  en: "It is a memetic algorithm with variable-depth neighbourhood search, after Martí, Yepes, González-Vidosa and Luz (2014), over the 14 variables below. For each design, every bar group gets the cheapest bars with which its checks pass."
  es: "Es un algoritmo memético con búsqueda en entornos de profundidad variable, según Martí, Yepes, González-Vidosa y Luz (2014), sobre las 14 variables que siguen. En cada solución, cada grupo de armadura recibe las barras más baratas con las que cumple."
optimum.algorithm.paper:
  en: "It is the memetic algorithm with variable-depth neighbourhood search of Martí, Yepes, González-Vidosa and Luz (2014), as the program reads their paper, over 40 variables: the 14 below and the bars."
  es: "Es el algoritmo memético con búsqueda en entornos de profundidad variable de Martí, Yepes, González-Vidosa y Luz (2014), tal como el programa interpreta su artículo, sobre 40 variables: las 14 que siguen y las armaduras."
optimum.effort:
  en: "With seed {seed} it verified {evaluations} designs, and stopped after generation {generations}."
  es: "Con la semilla {seed} comprobó {evaluations} soluciones y se detuvo tras la generación {generations}."
optimum.repeated:
  en: "A first result failed the finite-strip audit, so the search ran again with the demands raised."
  es: "Un primer resultado no superó el contraste con bandas finitas, y la búsqueda se repitió con los esfuerzos aumentados."
optimum.local:
  en: "The result is a local optimum: none of the {count} designs that differ from it by one or two steps in one or two variables both passes and is better. No search of this kind proves a global optimum."
  es: "El resultado es un óptimo local: ninguna de las {count} soluciones que difieren de él en uno o dos pasos de una o dos variables cumple y es mejor. Ninguna búsqueda de este tipo demuestra un óptimo global."
optimum.not_verified:
  en: "The result is the best design found. It has not been verified to be a local optimum."
  es: "El resultado es la mejor solución encontrada. No se ha verificado que sea un óptimo local."
optimum.infeasible:
  en: "No design that passes every check was found within the limits. The one in this report came closest; it is not an optimum and must not be built."
  es: "No se ha hallado dentro de los límites ninguna solución que cumpla todas las comprobaciones. La de este anejo es la más próxima; no es un óptimo y no debe construirse."
optimum.least: {en: "Least", es: "Mínimo"}
optimum.greatest: {en: "Greatest", es: "Máximo"}
optimum.chosen: {en: "Result", es: "Resultado"}
optimum.side: {en: "Limit", es: "Límite"}
optimum.relaxed: {en: "One step more", es: "Un paso más"}
optimum.saving: {en: "Would save", es: "Ahorraría"}
optimum.no_step: {en: "none available", es: "no disponible"}
optimum.nothing: {en: "nothing", es: "nada"}
optimum.bounded:
  en: "The checks under load that leave it least room are: {checks}."
  es: "Las comprobaciones bajo carga que le dejan menos margen son: {checks}."
optimum.limits:
  en: "The result sits on the limits below. Each was relaxed by one step, alone, and the neighbourhood searched again."
  es: "El resultado alcanza los límites siguientes. Cada uno se ha ampliado un paso, por separado, y se ha buscado de nuevo en su entorno."
optimum.limits_infeasible:
  en: "The closest design sits on the limits below. Widening them may give one that passes."
  es: "La solución más próxima alcanza los límites siguientes. Ampliarlos puede dar una que cumpla."
optimum.no_limits: {en: "The result sits on none of these limits.", es: "El resultado no alcanza ninguno de estos límites."}

inputs.intro:
  en: "The code values are in chapter 2, and the design in the chapters on geometry, prestress and reinforcement. Program: ubeam-report {version}. SHA-256 of the resolved input, prices included:"
  es: "Los valores normativos figuran en el capítulo 2, y la solución en los capítulos de geometría, pretensado y armado. Programa: ubeam-report {version}. SHA-256 de los datos completos, precios incluidos:"
inputs.diameter_factors: {en: "Factors on the price of bars, by diameter:", es: "Coeficientes sobre el precio de las barras, por diámetro:"}
inputs.value.max_min: {en: "{min} to {max}", es: "de {min} a {max}"}
inputs.value.max_min_step: {en: "{min} to {max}, in steps of {step}", es: "de {min} a {max}, en pasos de {step}"}
inputs.value.load_kn_m_offset_m: {en: "{load_kn_m} kN/m at {offset_m} m", es: "{load_kn_m} kN/m en {offset_m} m"}
