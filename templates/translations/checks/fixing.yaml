# The title of each check of checks/fixing.py, the note under its heading in the report, and its constants.
check.detailing.shared_spacing: {en: "Spacing of bars that are tied together", es: "Separación de barras atadas entre sí"}
note.detailing.shared_spacing:
  en: "The wider of the two spacings, against the greatest multiple of the closer one that fits in it. Flange links are tied to the web links, and the slab's extra bars lie between those of their layer."
  es: "La mayor de las dos separaciones, frente al mayor múltiplo de la menor que cabe en ella. Los cercos de las alas se atan a los del alma, y los refuerzos de la losa van entre las barras de su capa."
check.detailing.zone_steps: {en: "Steps between neighbouring zones", es: "Escalones entre zonas contiguas"}
note.detailing.zone_steps:
  en: "Web links and the slab's transverse bars change their diameter or their spacing, never both. The links' area and the slab's spacing change by the factor $k$ at most. Towards midspan, web links never get heavier and flange links never thicker."
  es: "Los cercos del alma y las barras transversales de la losa cambian de diámetro o de separación, nunca de ambos. El área de los cercos y la separación en la losa cambian como máximo en el factor $k$. Hacia el centro del vano no aumenta el área de los cercos del alma ni el diámetro de los de las alas."
check.detailing.few_diameters: {en: "Few diameters", es: "Pocos diámetros"}
note.detailing.few_diameters:
  en: "The thinnest bar worth fixing, against the diameter provided; or the stretches of one diameter between the bearing and midspan, against the number allowed."
  es: "Diámetro mínimo de montaje, frente al dispuesto; o tramos de un mismo diámetro entre el apoyo y el centro del vano, frente a los admitidos."
check.detailing.bend_fit: {en: "Room for the bend of a web link", es: "Cabida del doblado del cerco del alma"}
note.detailing.bend_fit:
  en: "Covers $c$, two legs and a mandrel of $k$ diameters, against the web's thickness."
  es: "Recubrimientos $c$, dos ramas y un mandril de $k$ diámetros, frente al espesor del alma."
check.detailing.slab_bar_size: {en: "Thickest bar of the slab", es: "Diámetro máximo en la losa"}
note.detailing.slab_bar_size:
  en: "The diameter provided, against the slab's thickness over $k$."
  es: "Diámetro dispuesto, frente al espesor de la losa dividido por $k$."
constant.zone_step_ratio: {en: "Greatest step in the bars between neighbouring zones, as a factor", es: "Escalón máximo de la armadura entre zonas contiguas, como factor"}
constant.link_diameter_changes: {en: "Changes of a link's diameter between the bearing and midspan", es: "Cambios de diámetro de un cerco entre el apoyo y el centro del vano"}
constant.thinnest_beam_bar_mm: {en: "Thinnest bar or link of the beam", es: "Diámetro mínimo de las barras y los cercos de la viga"}
constant.thinnest_slab_bar_mm: {en: "Thinnest bar of the slab", es: "Diámetro mínimo de las barras de la losa"}
constant.slab_thickness_in_diameters: {en: "Least thickness of the slab, in diameters of its bars", es: "Espesor mínimo de la losa, en diámetros de sus barras"}
