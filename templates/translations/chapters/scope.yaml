# The words of chapters/scope.html.j2.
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
reading.checks:
  en: "Each check is made at every section, part and stage to which it applies, and is worked here where it governs; the workbook lists the other places. Utilisation is demand over limit, and passes up to 1. A failing utilisation is rounded up. A check headed “Rule of the program” is not taken from the codes."
  es: "Cada comprobación se hace en todas las secciones, elementos y fases en que procede, y aquí se desarrolla en el caso pésimo; el libro de cálculo recoge los demás. El aprovechamiento es el cociente entre el valor y su límite, y cumple hasta 1. Si no cumple, se redondea por exceso. Las encabezadas por «Criterio del programa» no proceden de la normativa."
reading.steps:
  en: "Each numbered step gives the formula that the program evaluated, the same with its numbers, the result and, in square brackets, the clause. The numbers are in N, mm, MPa and days, with as many digits as a pocket calculator needs to give the printed result. A step is printed once and referred to afterwards."
  es: "Cada paso numerado da la fórmula que ha evaluado el programa, su aplicación numérica, el resultado y, entre corchetes, el artículo. Los valores van en N, mm, MPa y días, con las cifras necesarias para obtener el resultado impreso con una calculadora. Cada paso se imprime una vez y después se cita."
reading.signs:
  en: "Sagging moments, compression and downward deflections are positive; $sigma_ct$ is positive in tension. $x$ runs from the bearing and $y$ from the deck's centre line to the right. Beams count from the left."
  es: "Son positivos los momentos que traccionan la fibra inferior, las compresiones y las flechas hacia abajo; $sigma_ct$ es positiva en tracción. $x$ se mide desde el apoyo e $y$ desde el eje del tablero hacia la derecha. Las vigas se numeran desde la izquierda."
caption.notation: {en: "Notation. Each check explains the symbols that are its own.", es: "Notación. Cada comprobación explica los símbolos que le son propios."}
