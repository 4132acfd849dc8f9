# The title of each check of checks/deflection.py, and the note under its heading in the report.
check.deflection.instantaneous: {en: "Instantaneous deflection", es: "Flecha instantánea"}
note.deflection.instantaneous:
  en: "$w_G$ is the elastic deflection of the permanent loads and the prestress: that of the table without creep, plus $w_f$ where it is adverse. $w_T$ is that of a gradient of 1 K."
  es: "$w_G$ es la flecha elástica de las cargas permanentes y el pretensado: la de la tabla sin fluencia, más $w_f$ si es desfavorable. $w_T$ es la de un gradiente de 1 K."
check.deflection.deferred: {en: "Deferred deflection", es: "Flecha diferida"}
note.deflection.deferred:
  en: "From the opening to the end of life: upwards with the least lasting load, or downwards with the creep of heavier finishes ($w_f$) and lasting traffic ($w_Q$)."
  es: "De la puesta en servicio a tiempo infinito: hacia arriba con la menor carga duradera, o hacia abajo con la fluencia del exceso de carga muerta ($w_f$) y de la sobrecarga cuasipermanente ($w_Q$)."
check.deflection.traffic: {en: "Deflection under frequent traffic", es: "Flecha con la sobrecarga frecuente"}
note.deflection.traffic:
  en: "The traffic code's own limit."
  es: "Límite propio de la norma de acciones."
checks.deflection:
  en: "Deflections are at midspan. Those of the permanent loads integrate the curvatures stage by stage, with creep, shrinkage and the losses of prestress. $w_cr$ is what cracks add."
  es: "Las flechas son las de centro de vano. Las de cargas permanentes integran las curvaturas fase a fase, con la fluencia, la retracción y las pérdidas de pretensado. $w_cr$ es lo que añade la fisuración."
constant.instantaneous_deflection_ratio: {en: "Span over the largest deflection under the frequent combination", es: "Luz entre la flecha máxima con la combinación frecuente"}
constant.deferred_deflection_ratio: {en: "Span over the largest deflection after opening", es: "Luz entre la flecha máxima tras la puesta en servicio"}
