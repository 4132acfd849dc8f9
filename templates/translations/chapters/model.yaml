# The words of chapters/model.html.j2.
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
