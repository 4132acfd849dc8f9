# The title of each check of checks/slab_shear.py, and the note under its heading in the report.
check.shear.slab: {en: "Shear in the slab without links", es: "Cortante de la losa sin cercos"}
note.shear.slab:
  en: "A wheel spreads at 45° in plan to the seat. $rho_l$ is the ratio of the top bars."
  es: "La rueda se reparte a 45° en planta hasta el apoyo. $rho_l$ es la cuantía de la armadura superior."
check.shear.punching: {en: "Punching under a wheel", es: "Punzonamiento bajo rueda"}
note.shear.punching:
  en: "The worst wheel or cluster of wheels, $c_1$ × $c_2$ under the pavement, on the perimeter at $k$ $d$."
  es: "Rueda o grupo de ruedas pésimo, de $c_1$ × $c_2$ bajo el pavimento, en el perímetro situado a $k$ $d$."
check.shear.punching_crushing: {en: "Crushing under a wheel", es: "Resistencia máxima a punzonamiento"}
note.shear.punching_crushing:
  en: "At the edge of the loaded area."
  es: "En el borde del área cargada."
