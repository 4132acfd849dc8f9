# The words of chapters/model.html.j2.
model.grillage:
  en: "Until the slab hardens, each open beam is a simply supported bar. The composite deck is a plane grillage: a line of {bars} bars for each beam, with the composite inertia and the closed cell's torsional stiffness, reduced for its distortion. {strips} strips of slab on rigid arms join each beam to the next. They run square to the beams, but for the two that follow the deck's ends. There is no cross-beam between the beams."
  es: "Hasta que la losa endurece, cada viga abierta es una barra biapoyada. El tablero compuesto es un emparrillado plano: una línea de {bars} barras por viga, con la inercia de la sección compuesta y la rigidez a torsión de la sección cerrada, reducida por su distorsión. Cada viga se une a la siguiente con {strips} bandas de losa sobre brazos rígidos, perpendiculares a las vigas salvo las dos que siguen los extremos del tablero. No hay riostras entre vigas."
model.one_beam:
  en: "Until the slab hardens, the open beam is a simply supported bar. The composite deck is a line of {bars} bars, with the composite inertia and the closed cell's torsional stiffness, reduced for its distortion."
  es: "Hasta que la losa endurece, la viga abierta es una barra biapoyada. El tablero compuesto es una línea de {bars} barras, con la inercia de la sección compuesta y la rigidez a torsión de la sección cerrada, reducida por su distorsión."
model.bearings.2:
  en: "Each beam end stands on two bearings, {apart} m apart square to the beam. Each is a vertical spring of {stiffness} kN/mm on the bearing line. The pair takes the torque of the wet slab."
  es: "Cada extremo de viga descansa en dos apoyos, separados {apart} m en perpendicular a la viga. Cada uno es un muelle vertical de {stiffness} kN/mm en la línea de apoyos. La pareja recoge el torsor del hormigón fresco de la losa."
model.bearings.1:
  en: "Each beam end stands on one bearing on its axis, a vertical spring of {stiffness} kN/mm, so only the slab holds a beam against twist. Until the slab has hardened, both ends of every beam must be propped or tied against overturning. The wet slab alone puts up to {torque} kN·m, unfactored, on the props of one end. Their release puts that torque on the composite deck, where it is counted with the finishes."
  es: "Cada extremo de viga descansa en un apoyo situado en su eje, un muelle vertical de {stiffness} kN/mm, de modo que solo la losa impide el giro de torsión. Hasta que la losa haya endurecido, los dos extremos de cada viga deben estar apeados o atados contra el vuelco. El hormigón fresco transmite por sí solo hasta {torque} kN·m, sin mayorar, a los apeos de un extremo. Al retirarlos, ese torsor pasa al tablero compuesto, donde se cuenta con la carga muerta."
model.skew:
  en: "The bearing lines are skewed {angle}° from square ({crossing} gon to the road's axis), with the {edge} edge further along the span. The deck is then not free to curve. The growth of camber, relaxed by creep, and the thermal gradient give forces that count in service and in the reactions. The beams' ultimate state leaves them out, as imposed deformations that cracking releases."
  es: "Las líneas de apoyos tienen un esviaje de {angle}° respecto de la perpendicular ({crossing} gon con el eje de la carretera), con el borde {edge} más avanzado. El tablero no puede curvarse libremente. El crecimiento de la contraflecha, relajado por la fluencia, y el gradiente térmico producen esfuerzos que se cuentan en servicio y en las reacciones. Se omiten en el ELU de las vigas, por ser deformaciones impuestas que la fisuración libera."
model.edge.left: {en: "left", es: "izquierdo"}
model.edge.right: {en: "right", es: "derecho"}
model.figure.left_edge: {en: "Left edge", es: "Borde izquierdo"}
model.figure.right_edge: {en: "Right edge", es: "Borde derecho"}
model.transverse:
  en: "Across the deck, the slab is a plate on the webs of beams that bend, twist and distort, loaded by real wheels spread to its mid-plane. That model is square, with the beams' ends held, and the grillage adds to it what the skew and the bearings change. Distortion raises the traffic's stress in the bottom flange by $k_d$ = {distortion}. A second model of the whole deck checks both."
  es: "Transversalmente, la losa es una placa apoyada en las almas de vigas que flectan, se torsionan y se distorsionan, cargada con las ruedas reales repartidas hasta su plano medio. Ese modelo es recto, con los extremos de las vigas fijos, y el emparrillado le añade lo que cambian el esviaje y los apoyos. La distorsión multiplica la tensión de sobrecarga en el ala inferior por $k_d$ = {distortion}. Un segundo modelo del tablero completo contrasta ambos."
heading.fitted: {en: "Fitted factors", es: "Coeficientes ajustados"}
model.fitted.intro:
  en: "These factors come from no code. They were fitted so that the design model follows more refined models of other decks. The shell model's own forces depend on none of them."
  es: "Estos coeficientes no proceden de ninguna norma. Se han ajustado para que el modelo de cálculo siga a modelos más refinados de otros tableros. Los esfuerzos del modelo de láminas no dependen de ninguno."
caption.fitted: {en: "Fitted factors and their effect on this deck.", es: "Coeficientes ajustados y su efecto en este tablero."}
model.fitted.factor: {en: "Factor", es: "Coeficiente"}
model.fitted.value: {en: "Value", es: "Valor"}
model.fitted.effect: {en: "Effect", es: "Efecto"}
model.fitted.racking: {en: "Share of the cell's distortion that adds to its twist", es: "Parte de la distorsión de la célula que se suma a su giro"}
model.fitted.racking_effect:
  en: "The torsional stiffness is {stiffness} of the closed cell's. This multiplies the vehicles' greatest moment by {moment} and their greatest torque by {torque}."
  es: "La rigidez a torsión es {stiffness} veces la de la célula cerrada. Esto multiplica el máximo flector de los vehículos por {moment} y su máximo torsor por {torque}."
model.fitted.wheels: {en: "On the wheels' local moments", es: "Sobre los momentos locales de las ruedas"}
model.fitted.wheels_effect:
  en: "It multiplies every moment that wheels cause in the slab, the webs and the bottom flange."
  es: "Multiplica todos los momentos que las ruedas producen en la losa, las almas y el ala inferior."
model.fitted.free_end: {en: "At the slab's free end", es: "En el borde libre de la losa"}
model.fitted.free_end_effect:
  en: "It further multiplies the wheels' moments in the strip of slab beside the joint."
  es: "Multiplica además los momentos de las ruedas en la banda de losa contigua a la junta."
model.fitted.distortion: {en: "On the stress from distortion", es: "Sobre la tensión por distorsión"}
model.fitted.distortion_effect:
  en: "It is part of $k_d$, and multiplies the traffic's stresses in the beams in service and in fatigue."
  es: "Forma parte de $k_d$ y multiplica las tensiones de sobrecarga de las vigas en servicio y en fatiga."
model.assumes.concurrent:
  en: "At each section the traffic is placed in turn for the greatest moment, the greatest shear flow in a web and the greatest torque, and the other forces are those that act with it. The web's own bending is added at its peak, which the same wheels cause."
  es: "En cada sección la sobrecarga se coloca sucesivamente para el máximo flector, el máximo flujo de cortante en un alma y el máximo torsor, y los demás esfuerzos son los concomitantes. La flexión propia del alma se suma con su valor máximo, que producen las mismas ruedas."
model.assumes.positions:
  en: "Each vehicle and the uniform load take their own worst position. Vehicles move across the deck in steps of at most 1 m, and a peak between two steps may be up to 3 % higher."
  es: "Cada vehículo y la sobrecarga uniforme ocupan su posición pésima. Los vehículos recorren el ancho del tablero en pasos de 1 m como máximo, y un máximo entre dos pasos puede ser hasta un 3 % mayor."
model.assumes.gross:
  en: "The grillage's stiffnesses are those of gross, uncracked sections. Stresses add up stage by stage, with creep and shrinkage moving stress between beam and slab, and a section that cracks is solved again with its strands and bars."
  es: "Las rigideces del emparrillado son las de secciones brutas sin fisurar. Las tensiones se suman fase a fase, con la redistribución entre viga y losa por fluencia y retracción, y toda sección que se fisura se resuelve de nuevo con sus torones y barras."
model.assumes.ties:
  en: "The top flanges of each beam are tied together while the slab is cast."
  es: "Las alas superiores de cada viga están atadas entre sí durante el hormigonado de la losa."
model.assumes.joint:
  en: "The joint between beam and slab is made rough on purpose, and the web links run into the slab."
  es: "La junta entre viga y losa se hace rugosa intencionadamente y los cercos del alma se anclan en la losa."
model.assumes.stations:
  en: "Sections are checked at every node, at $d$ from the bearing, at the lifting points, and where each group of strands is transferred and anchored. This is done on both halves of every beam, but for those that repeat another by symmetry."
  es: "Se comprueban todos los nudos, la sección a $d$ del apoyo, los puntos de izado y los finales de transmisión y de anclaje de cada grupo de torones. Se hace en las dos mitades de cada viga, salvo las que repiten otra por simetría."
model.fitted.skewed_free_end: {en: "On what skew and bearings add at the free end", es: "Sobre el incremento por esviaje y apoyos en el borde libre"}
model.fitted.skewed_end_zone: {en: "On what skew and bearings add in the end zone", es: "Sobre el incremento por esviaje y apoyos en la zona de extremo"}
model.fitted.skewed_effect:
  en: "It multiplies the moments and the shear that the grillage adds there to the panels between beams, and their share in the webs."
  es: "Multiplica los momentos y el cortante que el emparrillado añade allí a los vanos de losa entre vigas, y la parte que pasa a las almas."
model.fitted.axle_share: {en: "Share of one axle, $k_axle$", es: "Parte de un eje, $k_axle$"}
model.fitted.axle_share_effect:
  en: "Across a wide panel, it multiplies the fatigue vehicle's moment in the damage summation of the slab's concrete, under both models."
  es: "En un vano ancho de losa, multiplica el momento del vehículo de fatiga en la suma de daños del hormigón de la losa, con ambos modelos."
