# The words of chapters/prestress.html.j2.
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
caption.strands: {en: "Strands of each beam.", es: "Torones de cada viga."}
caption.losses: {en: "Stresses and losses by layer at midspan of beam 1 (MPa).", es: "Tensiones y pérdidas por capas en centro de vano de la viga 1 (MPa)."}
caption.prestress_forces:
  en: "Prestress force (kN) and moment (kN·m) on beam 1: at release (0), at slab casting (1), and what is lost from then to the opening (open) and to the end of life (∞)."
  es: "Fuerza (kN) y momento (kN·m) de pretensado en la viga 1: en la transferencia (0), al hormigonar la losa (1) y su pérdida hasta la puesta en servicio (ps) y a tiempo infinito (∞)."
