# The words of chapters/reactions.html.j2.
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
caption.reactions: {en: "Vertical reaction on each bearing at one end (kN).", es: "Reacción vertical en cada apoyo de un extremo (kN)."}
caption.rotations:
  en: "Rotation of the beam's end (mrad), sagging positive. Permanent rotations count from the bed; that of traffic is an upper bound."
  es: "Giro del extremo de la viga (mrad), positivo con flexión positiva. Los giros permanentes se cuentan desde la bancada; el de sobrecarga es una cota superior."
