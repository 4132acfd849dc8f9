# The title of each check of checks/slab_detailing.py, and the note under its heading in the report.
check.detailing.slab_fit: {en: "Room in the slab", es: "Cabida en la losa"}
note.detailing.slab_fit:
  en: "The two covers, the four layers and the gap $s$ between them, against the slab's thickness. In the end strip the outer layers include the links."
  es: "Los dos recubrimientos, las cuatro capas y el hueco $s$ entre ellas, frente al espesor de la losa. En la banda de borde, las capas exteriores incluyen los cercos."
check.detailing.slab_links: {en: "Thickness of a slab with links", es: "Canto de una losa con cercos"}
note.detailing.slab_links:
  en: "A thinner slab cannot anchor links."
  es: "Una losa más delgada no puede anclar los cercos."
check.cracking.slab_restraint: {en: "Least crack steel along the slab", es: "Armadura mínima de fisuración a lo largo de la losa"}
note.cracking.slab_restraint:
  en: "The beams restrain the young slab, which is taken to be in tension throughout. By expression 7.1 of EN 1992-1-1, each face's bars carry the cracking force of half the thickness."
  es: "Las vigas coaccionan la losa joven, que se supone traccionada en todo su canto. Según la expresión 7.1 de EN 1992-1-1, las barras de cada cara resisten la fuerza de fisuración de la mitad del canto."
