# The title of each check of checks/link_fatigue.py, and the note under its heading in the report.
check.fatigue.links: {en: "Fatigue of the web links", es: "Fatiga de los cercos del alma"}
note.fatigue.links:
  en: "A cracked web, with struts steeper than at failure. The transverse moment adds $Delta_sigma_m$ on the straight leg."
  es: "Alma fisurada, con bielas más empinadas que en rotura. El momento transversal añade $Delta_sigma_m$ en la rama recta."
