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
  en: "That leaves {stress} MPa, and shrinkage before release takes {shrinkage} MPa more. The steps below are for the lowest layer at midspan of beam 1. In each, an axial force and a hogging moment about the bare beam's centroid give it a shortening $epsilon$ and a curvature $kappa$. $A_p$, $S_p$ and $I_p$ are the area of the bonded strands and its first and second moments about that centroid."
  es: "Quedan {stress} MPa, y la retracción previa a la transferencia resta otros {shrinkage} MPa. Los pasos siguientes corresponden a la capa inferior en centro de vano de la viga 1. En cada uno, un axil y un momento negativo respecto al centro de gravedad de la viga aislada le dan un acortamiento $epsilon$ y una curvatura $kappa$. $A_p$, $S_p$ e $I_p$ son el área de los torones adheridos y sus momentos de primer y segundo orden respecto a ese centro."
prestress.before_casting:
  en: "Creep, shrinkage and relaxation from release to slab casting, by the age-adjusted modulus. The beam's free strain $epsilon_b$, $kappa_b$ comes from the forces $N_0$, $M_0$ on its concrete; $Delta_P_r$ and $Delta_M_r$ are the strands' reduced relaxation."
  es: "Fluencia, retracción y relajación desde la transferencia hasta el hormigonado de la losa, con el módulo ajustado a la edad. La deformación libre de la viga, $epsilon_b$ y $kappa_b$, procede de los esfuerzos $N_0$ y $M_0$ de su hormigón; $Delta_P_r$ y $Delta_M_r$ son la relajación reducida de los torones."
prestress.after_casting:
  en: "From slab casting to the end of life the slab, whose centroid is $a$ above the beam's, holds the beam back and shrinks itself. $N_0$ and $M_0$ include the losses so far, $N_1$ and $M_1$ are what the wet slab adds, $kappa_f$ is the curvature of the finishes, and $epsilon_h$, $kappa_h$ the beam's strain while the slab hardens. The result holds for a slab cast when the beam is {age} days old: a later slab takes more compression from the soffit."
  es: "Desde el hormigonado hasta tiempo infinito la losa, cuyo centro de gravedad está $a$ por encima del de la viga, coacciona a esta y retrae a su vez. $N_0$ y $M_0$ incluyen las pérdidas anteriores, $N_1$ y $M_1$ son lo que añade la losa fresca, $kappa_f$ es la curvatura de la carga muerta, y $epsilon_h$ y $kappa_h$ la deformación de la viga mientras endurece la losa. El resultado vale para una losa hormigonada a los {age} días de la viga: una losa más tardía resta más compresión a la fibra inferior."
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
  en: "Force (kN) and hogging moment (kN·m) of the strands of beam 1 about the bare beam's centroid: after release, under the wet slab, at the opening and at the end of life. The last two columns are what the slab carries by then from creep and shrinkage."
  es: "Fuerza (kN) y momento negativo (kN·m) de los torones de la viga 1 respecto al centro de gravedad de la viga aislada: tras la transferencia, con la losa fresca, en la puesta en servicio y a tiempo infinito. Las dos últimas columnas son los esfuerzos de la losa por fluencia y retracción a tiempo infinito."
prestress.shortening:
  en: "Elastic shortening, under the strands' force in the bed and the beam's weight:"
  es: "Acortamiento elástico, con la fuerza de los torones en la bancada y el peso de la viga:"
prestress.wet_slab:
  en: "The wet slab stretches the strands, which is a negative loss:"
  es: "La losa fresca alarga los torones, lo que es una pérdida negativa:"
prestress.redistribution: {en: "The force and the moment that this moves into the slab:", es: "Axil y momento que esto traslada a la losa:"}
prestress.gain: {en: "Gain under the wet slab", es: "Ganancia con la losa fresca"}
prestress.poor_bond:
  en: "Strands near the top of the beam bond less well: their lengths are these divided by {factor}."
  es: "Los torones próximos a la cara superior tienen peor adherencia: sus longitudes son estas divididas entre {factor}."
symbol.warm: {en: "warm", es: "cal"}
symbol.cool: {en: "cool", es: "enf"}
prestress.group: {en: "Bottom strands, group {number}", es: "Torones inferiores, grupo {number}"}
