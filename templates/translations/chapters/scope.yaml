# The words of chapters/scope.html.j2.
scope.searched:
  en: "The design is the result of a search within the project's limits, and was then verified in full."
  es: "La solución procede de una búsqueda dentro de los límites del proyecto y se ha comprobado después por completo."
scope.given:
  en: "The design is the one that the project describes; it has not been optimised here."
  es: "La solución es la que describe el proyecto; aquí no se ha optimizado."
scope.excluded: {en: "Not covered:", es: "Quedan fuera de este anejo:"}
scope.neglected: {en: "The calculation leaves out:", es: "El cálculo no tiene en cuenta:"}
scope.neglected.thermal:
  en: "the self-balanced stresses of a non-linear temperature profile: only the linear gradient is applied;"
  es: "las tensiones autoequilibradas de un perfil térmico no lineal: solo se aplica el gradiente lineal;"
scope.neglected.release: {en: "non-linear creep above 0.45 $f_ck$ at release;", es: "la fluencia no lineal por encima de 0,45 $f_ck$ en la transferencia;"}
scope.neglected.ends:
  en: "the diaphragms' weight in the handling moments;"
  es: "el peso de los mamparos en los momentos de manipulación;"
reading.checks:
  en: "Each check is made at every section, part and stage to which it applies, and is worked here where it governs; the workbook lists the other places. Utilisation is demand over limit, and passes up to 1. A failing utilisation is rounded up. The working uses the design model; where the shell model is worse, its utilisation follows the verdict. A check headed “Rule of practice” is not taken from the codes."
  es: "Cada comprobación se hace en todas las secciones, elementos y fases en que procede, y aquí se desarrolla en el caso pésimo; el libro de cálculo recoge los demás. El aprovechamiento es el cociente entre el valor y su límite, y cumple hasta 1. Si no cumple, se redondea por exceso. El desarrollo usa el modelo de cálculo; si el de láminas es más desfavorable, su aprovechamiento sigue al resultado. Las encabezadas por «Regla de buena práctica» no proceden de la normativa."
reading.steps:
  en: "Each numbered step gives the formula that the program evaluated, the same with its numbers, the result and, in square brackets, the clause. Typed into a pocket calculator as they stand, without their units, the numbers give the figure that follows them; where that is not in the usual unit, it is then converted. A step is printed once and referred to afterwards."
  es: "Cada paso numerado da la fórmula que ha evaluado el programa, su aplicación numérica, el resultado y, entre corchetes, el artículo. Tecleados en una calculadora tal como figuran, sin sus unidades, los valores dan la cifra que les sigue; si esta no queda en la unidad habitual, se convierte a continuación. Cada paso se imprime una vez y después se cita."
reading.signs:
  en: "Sagging moments, compression and downward deflections are positive; $sigma_ct$ is positive in tension. $x$ runs from the bearing and $y$ from the deck's centre line to the right. Beams count from the left."
  es: "Son positivos los momentos que traccionan la fibra inferior, las compresiones y las flechas hacia abajo; $sigma_ct$ es positiva en tracción. $x$ se mide desde el apoyo e $y$ desde el eje del tablero hacia la derecha. Las vigas se numeran desde la izquierda."
caption.notation: {en: "Notation. Each check explains the symbols that are its own.", es: "Notación. Cada comprobación explica los símbolos que le son propios."}
scope.covers:
  en: "This report verifies, measures and prices a simply supported road bridge deck of {span} m span and {width} m width, {shape}. A slab is cast on precast pretensioned U-beams, {beams} in each span. The report follows the beams from the stressing bed through transport and slab casting to the end of their life."
  es: "Este anejo comprueba, mide y valora un tablero isostático de puente de carretera de {span} m de luz y {width} m de ancho, {shape}. La losa se hormigona sobre vigas artesa prefabricadas pretensadas, {beams} por vano. El anejo sigue las vigas desde la bancada de tesado, pasando por el transporte y el hormigonado de la losa, hasta el fin de su vida útil."
scope.square: {en: "with square ends", es: "sin esviaje"}
scope.skewed: {en: "with a skew of {angle}°", es: "con un esviaje de {angle}°"}
scope.excluded.impact:
  en: "impact on the barrier, for which the project gives no class or forces; it may govern the cantilever;"
  es: "el impacto en el pretil, para el que el proyecto no da clase ni fuerzas; puede ser determinante en el voladizo;"
scope.excluded.actions:
  en: "earthquake, snow, fire, and the wind's bending of the deck itself: wind and braking reach only the bearings;"
  es: "el sismo, la nieve, el fuego y la flexión del propio tablero por el viento: viento y frenado solo llegan a los apoyos;"
scope.excluded.supports:
  en: "expansion joints, the anchors of bearings and the substructure, for which reactions and movements are given;"
  es: "las juntas de dilatación, los anclajes de los apoyos y la subestructura, para los que se dan reacciones y desplazamientos;"
scope.excluded.geometry:
  en: "curvature, unequal skews, continuity between spans and fibre concrete;"
  es: "la curvatura, los esviajes distintos en cada extremo, la continuidad entre vanos y el hormigón con fibras;"
scope.excluded.fittings:
  en: "the design of lifting inserts, temporary ties, props, formwork and planks."
  es: "el dimensionamiento de los útiles de izado, los tirantes provisionales, los apeos, el encofrado y las prelosas."
scope.neglected.fatigue:
  en: "under EHE-08, the lower fatigue limit at the bends of links over Ø10, which lie inside the slab and the bottom flange;"
  es: "con EHE-08, el menor límite de fatiga en los doblados de cercos de más de Ø10, que quedan dentro de la losa y del ala inferior;"
scope.neglected.local:
  en: "the local forces at lifting loops, and bursting over the bearings."
  es: "los esfuerzos locales en los ganchos de izado y las tracciones de difusión sobre los apoyos."
heading.simplifications:
  en: "Simplifications that may not be on the safe side"
  es: "Simplificaciones que pueden no quedar del lado de la seguridad"
scope.simplified.slab_shear:
  en: "The slab's shear follows a rule of width. Away from the joint it is about two thirds of the elastic shear of a plate."
  es: "El cortante de la losa sigue una regla de anchos. Lejos de la junta es unos dos tercios del cortante elástico de una placa."
scope.simplified.reversal:
  en: "The slab's shear omits the unequal deflection of beams on square, rigid supports, and its reversal over a beam under a wheel on the cantilever."
  es: "Ese cortante omite la flecha desigual de las vigas sobre apoyos rectos y rígidos, y su inversión sobre la viga con una rueda en el voladizo."
scope.simplified.top_bars:
  en: "The slab's top longitudinal bars are checked for local hogging and twisting only in an acute corner. No twisting moment is added in the span zone."
  es: "La armadura longitudinal superior de la losa solo se comprueba a flexión negativa local y a torsión en las esquinas agudas. En la zona de vano no se suma el momento torsor."
scope.simplified.range:
  en: "The fatigue range of the slab's bars omits their small compression under a moment of the opposite sense."
  es: "La carrera de tensiones de las barras de la losa omite su pequeña compresión con un momento de signo contrario."
scope.simplified.elastic:
  en: "The moments across the deck are elastic and uncracked. An impact is not followed into the webs."
  es: "Los momentos transversales son elásticos, sin fisuración. El efecto de un impacto no se prolonga a las almas."
scope.simplified.overhang:
  en: "Only the shell model loads the beams with axles on the overhang beyond the bearings."
  es: "Solo el modelo de láminas carga las vigas con ejes situados en la culata, más allá de los apoyos."
scope.simplified.tie:
  en: "A diaphragm's tie is checked for fatigue as a straight bar, and for anchorage in its first layer only."
  es: "El tirante del mamparo se comprueba a fatiga como barra recta, y su anclaje, solo en la primera capa."
scope.simplified.placing:
  en: "Strength and clear distances are checked with each bar at its nominal place, although some are moved aside to fit."
  es: "La resistencia y las distancias libres se comprueban con cada barra en su posición nominal, aunque algunas se desplazan para que quepan."
scope.simplified.splitting:
  en: "The splitting bars stand in the diaphragm, which may be further from the beam's end than the quarter of the depth assumed."
  es: "El zunchado del extremo va en el mamparo, que puede distar de la testa más que el cuarto de canto supuesto."
scope.simplified.laps:
  en: "In a narrow bottom flange on a strong skew, the laps of the first links may be shorter than the code's."
  es: "Con un ala inferior estrecha y mucho esviaje, los solapos de los primeros cercos pueden ser menores que los de la norma."
scope.simplified.clashes:
  en: "Clashes between the slab's bars and the beams' loops are not checked."
  es: "No se comprueban las interferencias entre las barras de la losa y los lazos de las vigas."
