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
  en: "the self-balanced stresses of a non-linear temperature profile: the linear gradient only bends the span, and enters deflections and rotations;"
  es: "las tensiones autoequilibradas de un perfil térmico no lineal: el gradiente lineal solo curva el vano, e interviene en flechas y giros;"
scope.neglected.release: {en: "non-linear creep above 0.45 $f_ck$ at release;", es: "la fluencia no lineal por encima de 0,45 $f_ck$ en la transferencia;"}
scope.neglected.ends:
  en: "the diaphragms' weight in the handling moments, and axles on the overhang beyond the bearings;"
  es: "el peso de los mamparos en los momentos de manipulación, y los ejes situados en la culata, más allá de los apoyos;"
reading.checks:
  en: "Each check is made at every section, part and stage to which it applies, and is worked here where it governs; the workbook lists the other places. Utilisation is demand over limit, and passes up to 1. A failing utilisation is rounded up. A check headed “Rule of practice” is not taken from the codes."
  es: "Cada comprobación se hace en todas las secciones, elementos y fases en que procede, y aquí se desarrolla en el caso pésimo; el libro de cálculo recoge los demás. El aprovechamiento es el cociente entre el valor y su límite, y cumple hasta 1. Si no cumple, se redondea por exceso. Las encabezadas por «Regla de buena práctica» no proceden de la normativa."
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
