# The title of each check of checks/slab_shear.py, and the note under its heading in the report.
check.shear.slab: {en: "Shear in the slab without links", es: "Cortante de la losa sin cercos"}
note.shear.slab:
  en: "A wheel spreads through the pavement and then at 45° in plan to the seat. It stands at its worst distance, with the code's relief for a load near a support. $rho_l$ is the ratio of the top bars."
  es: "La rueda se reparte a través del pavimento y luego a 45° en planta hasta el apoyo. Se sitúa a la distancia pésima, con la reducción de la norma para cargas próximas al apoyo. $rho_l$ es la cuantía de la armadura superior."
check.shear.punching: {en: "Punching under a wheel", es: "Punzonamiento bajo rueda"}
note.shear.punching:
  en: "The worst wheel or cluster of wheels, of load $F_k$ and $c_1$ × $c_2$ under the pavement, on the perimeter at 2 $d$."
  es: "Rueda o grupo de ruedas pésimo, de carga $F_k$ y $c_1$ × $c_2$ bajo el pavimento, en el perímetro situado a 2 $d$."
check.shear.punching_crushing: {en: "Crushing under a wheel", es: "Resistencia máxima a punzonamiento"}
note.shear.punching_crushing:
  en: "At the edge of the loaded area."
  es: "En el borde del área cargada."
check.fatigue.slab_shear: {en: "Fatigue of the slab in shear", es: "Fatiga de la losa a cortante"}
note.fatigue.slab_shear:
  en: "A section without links, between its least and its greatest frequent shear. On a cantilever the least is the permanent shear. In a panel, the grillage's reversed shear under traffic on the other beams is taken off it. Expression 6.78 applies if $v_min$ is positive, and 6.79 if it is negative."
  es: "Sección sin cercos, entre sus cortantes frecuentes mínimo y máximo. En un voladizo el mínimo es el permanente. En un vano de losa se le resta el cortante de signo contrario que da el emparrillado con el tráfico sobre las otras vigas. Se aplica la expresión 6.78 si $v_min$ es positivo, y la 6.79 si es negativo."
