# The title of each check of checks/slab_corners.py, and the note under its heading in the report.
check.transverse.acute_corner: {en: "Bending of the slab's acute corner", es: "Flexión de la esquina aguda de la losa"}
note.transverse.acute_corner:
  en: "The corner is cut off square to its bisector, through the end of the outer seat: a triangle $r$ deep on a cut $b$ wide. $M_v$ is the moment of the wheels on it. Both top layers count, with the diagonal bars $A_c$."
  es: "La esquina se corta perpendicularmente a su bisectriz, por el extremo del apoyo exterior: un triángulo de altura $r$ y base $b$. $M_v$ es el momento de las ruedas situadas en él. Cuentan las dos capas superiores y las barras diagonales $A_c$."
check.detailing.corner_bars: {en: "Diagonal bars in an acute corner", es: "Armadura diagonal en la esquina aguda"}
note.detailing.corner_bars:
  en: "On a marked skew the diagonal bars give the slab's least steel, at no more than its widest spacing, over the cut $b$ wide."
  es: "Con esviaje acusado, las barras diagonales dan la cuantía mínima de la losa, sin superar su separación máxima, en el corte de ancho $b$."
