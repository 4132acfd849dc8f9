# The title of each check of checks/slab_detailing.py, and the note under its heading in the report.
check.detailing.slab_fit: {en: "Room in the slab", es: "Cabida en la losa"}
note.detailing.slab_fit:
  en: "Covers $c$, the four layers and the gap $s$ between them, against the slab's thickness."
  es: "Recubrimientos $c$, las cuatro capas y el hueco $s$ entre ellas, frente al espesor de la losa."
