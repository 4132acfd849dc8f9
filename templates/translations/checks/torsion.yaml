# The title of each check of checks/torsion.py, and the note under its heading in the report.
check.torsion.struts: {en: "Torsion struts", es: "Bielas de torsión"}
note.torsion.struts:
  en: "The larger of the two senses. The permanent torque $T_G$ is factored only where it adds to the traffic's, $T_Q$."
  es: "El mayor de los dos sentidos. El torsor permanente $T_G$ solo se mayora si se suma al de sobrecarga, $T_Q$."
check.torsion.interaction: {en: "Struts under shear and torsion", es: "Interacción de cortante y torsión"}
note.torsion.interaction:
  en: "$T_max$ and $V_max$ crush the struts when each acts alone."
  es: "$T_max$ y $V_max$ agotan las bielas cuando actúan por separado."
check.torsion.top_chord: {en: "Longitudinal torsion steel, top chord", es: "Armadura longitudinal de torsión, cordón superior"}
note.torsion.top_chord:
  en: "Only the unfactored permanent moment $M_G$ relieves the chord. Its steel is that of the top flanges and of the slab over the cell's width $b_t$."
  es: "Solo alivia el cordón el momento permanente sin mayorar $M_G$. Su armadura es la de las alas superiores y la de la losa en el ancho $b_t$ de la sección cerrada."
check.torsion.diaphragm: {en: "Tie of the end diaphragm", es: "Tirante del mamparo de apoyo"}
note.torsion.diaphragm:
  en: "The sloping webs spread, and the slab hands over its flow along the width $b_t$. Half the diaphragm's bars form the tie."
  es: "Las almas inclinadas tienden a abrirse y la losa entrega su flujo en el ancho $b_t$. El tirante lo forma la mitad de las barras del mamparo."
checks.torsion:
  en: "The closed cell carries the torque as a flow around its walls, with the same struts as for shear. Demands on one group of bars add."
  es: "La sección cerrada resiste el torsor como un flujo en sus paredes, con las mismas bielas que el cortante. Las armaduras necesarias en un mismo grupo se suman."
