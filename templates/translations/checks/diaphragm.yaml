# The title of each check of checks/diaphragm.py, and the note under its heading in the report.
check.torsion.diaphragm: {en: "Tie of the end diaphragm", es: "Tirante del mamparo de apoyo"}
note.torsion.diaphragm:
  en: "Struts run from the top of each web to its bearing, which is $a$ inside the web's foot, and the slab hands over its flow along the width $b_t$. Skew lengthens the diaphragm by $k_s$. Half its bars form the tie."
  es: "Las bielas van de la cabeza de cada alma a su apoyo, situado a $a$ hacia dentro del pie del alma, y la losa entrega su flujo en el ancho $b_t$. El esviaje alarga el mamparo en $k_s$. El tirante lo forma la mitad de sus barras."
check.torsion.diaphragm_struts: {en: "Struts of the end diaphragm", es: "Bielas del mamparo de apoyo"}
note.torsion.diaphragm_struts:
  en: "The diaphragm is a cracked panel $t$ thick, under the hung share $k_h$ of the shear and the flow of the torque."
  es: "El mamparo es un panel fisurado de espesor $t$, sometido a la fracción colgada $k_h$ del cortante y al flujo de torsión."
check.shear.hangers: {en: "Hangers of the end diaphragm", es: "Armadura de suspensión del mamparo"}
note.shear.hangers:
  en: "A web that does not stand on a bearing is supported indirectly. The upright bars $A_s$ at the beam's end lift the share $k_h$ of its shear to the top of the diaphragm: all of it with one central bearing, and none where the bearing is within the floor's thickness $h_f$ of the web. These bars must stand within the diaphragm, half at each web."
  es: "Un alma que no descansa sobre un apoyo tiene apoyo indirecto. Las barras verticales $A_s$ del extremo de la viga cuelgan de la cabeza del mamparo la fracción $k_h$ de su cortante: todo con un solo apoyo centrado, y nada si el apoyo dista del alma menos que el espesor $h_f$ del ala inferior. Estas barras deben disponerse dentro del mamparo, la mitad junto a cada alma."
check.fatigue.hangers: {en: "Fatigue of the diaphragm's hangers", es: "Fatiga de la armadura de suspensión del mamparo"}
note.fatigue.hangers:
  en: "The hangers take the ranges of shear and torque under the fatigue vehicle, with the joint's factor. They take up their load at their lower bends, so the limit is that of a link's bend."
  es: "La armadura de suspensión recoge las carreras de cortante y de torsor del vehículo de fatiga, con el coeficiente de junta. Toma su carga en el doblado inferior, por lo que el límite es el del doblado de un cerco."
check.fatigue.diaphragm_tie: {en: "Fatigue of the diaphragm's tie", es: "Fatiga del tirante del mamparo"}
note.fatigue.diaphragm_tie:
  en: "The tie takes the ranges of shear and torque under the fatigue vehicle, with the joint's factor. Its force is greatest between the webs, where its bars are straight. $A_s$ is half the diaphragm's bars."
  es: "El tirante recoge las carreras de cortante y de torsor del vehículo de fatiga, con el coeficiente de junta. Su esfuerzo es máximo entre las almas, donde las barras son rectas. $A_s$ es la mitad de las barras del mamparo."
check.shear.hanger_anchorage: {en: "Anchorage of the diaphragm's hangers", es: "Anclaje de la armadura de suspensión del mamparo"}
note.shear.hanger_anchorage:
  en: "A hanger is anchored within a node $l_n$ high at each end. Its length is measured along its axis, round a bend of radius $r$ and along a leg $l_leg$ long. The bend earns no reduction."
  es: "Cada barra se ancla en un nudo de altura $l_n$ en cada extremo. Su longitud se mide por el eje, con un doblado de radio $r$ y una patilla de longitud $l_leg$. No se aplica reducción por la patilla."
check.torsion.diaphragm_anchorage: {en: "Anchorage of the diaphragm's tie", es: "Anclaje del tirante del mamparo"}
note.torsion.diaphragm_anchorage:
  en: "The tie is anchored in poor bond from the web's inner face: across the web, $l_n$, round a bend of radius $r$ and along a leg $l_leg$ long. The bend earns no reduction."
  es: "El tirante se ancla, con adherencia deficiente, desde la cara interior del alma: a través del alma, $l_n$, con un doblado de radio $r$ y una patilla de longitud $l_leg$. No se aplica reducción por la patilla."
