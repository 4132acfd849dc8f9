# The title of each check of checks/accidental.py, and the note under its heading in the report.
checks.accidental:
  en: "Loads have no factors, and the materials have those of the accidental situation."
  es: "Las acciones no se mayoran y los materiales llevan los coeficientes de la situación accidental."
check.accidental.footway_axle: {en: "Bending under an axle on the footway", es: "Flexión con un eje sobre la acera"}
note.accidental.footway_axle:
  en: "The axle stands anywhere up to the barrier, with no other traffic."
  es: "El eje se sitúa en cualquier punto hasta el pretil, sin más tráfico."
check.accidental.slab_shear: {en: "Shear in the cantilever under the accidental axle", es: "Cortante en el voladizo con el eje accidental"}
note.accidental.slab_shear:
  en: "The axle stands anywhere up to the barrier. At the free end it spreads to one side only, and any links count."
  es: "El eje se sitúa en cualquier punto hasta el pretil. En el borde libre se reparte hacia un solo lado, y cuentan los cercos si los hay."
check.accidental.kerb_impact: {en: "Impact on the kerb", es: "Impacto contra el bordillo"}
note.accidental.kerb_impact:
  en: "The force $A_d$ acts $h_A$ above the slab and is carried by a length $L$, which the slab's end cuts short at a distance $D$. The bars take its moment and its pull $n_Ed$. The vehicles act with their frequent value."
  es: "La fuerza $A_d$ actúa a $h_A$ sobre la losa y la resiste una longitud $L$, que el extremo de la losa, a distancia $D$, recorta. Las barras reciben su momento y su tracción $n_Ed$. Los vehículos actúan con su valor frecuente."
check.accidental.barrier_impact: {en: "Impact on the barrier", es: "Impacto contra el pretil"}
note.accidental.barrier_impact:
  en: "The force $A_d$ acts $h_A$ above the slab and is carried by a length $L$, which the slab's end cuts short at a distance $D$. The bars take its moment and its pull $n_Ed$. $k_Q$ scales the accidental axle to the one that accompanies the impact."
  es: "La fuerza $A_d$ actúa a $h_A$ sobre la losa y la resiste una longitud $L$, que el extremo de la losa, a distancia $D$, recorta. Las barras reciben su momento y su tracción $n_Ed$. $k_Q$ convierte el eje accidental en el que acompaña al impacto."
check.accidental.anchorage: {en: "Anchorage of the top bars under the barrier", es: "Anclaje de la armadura superior bajo el pretil"}
note.accidental.anchorage:
  en: "From the barrier's inner face, $b$ from the edge, along the bar to the end of its leg."
  es: "Desde la cara interior del pretil, a $b$ del borde, a lo largo de la barra hasta el final de su patilla."
