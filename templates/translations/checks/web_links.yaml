# The title of each check of checks/web_links.py, and the note under its heading in the report.
check.shear.links: {en: "Shear in the links", es: "Tracción del alma por cortante"}
note.shear.links:
  en: "$A_sw$ counts the four legs of a beam. The shear is the one that acts with the greatest flow in a web."
  es: "$A_sw$ cuenta las cuatro ramas de la viga. El cortante es el concomitante con el flujo máximo de un alma."
check.torsion.links: {en: "Web links for shear and torsion", es: "Cercos del alma a cortante y torsión"}
note.torsion.links:
  en: "Area needed in one leg against the area provided. $n_w$ is the force in both legs of the web in which shear and torsion add."
  es: "Área necesaria en una rama frente a la dispuesta. $n_w$ es la fuerza en las dos ramas del alma en la que se suman el cortante y la torsión."
check.transverse.web: {en: "Web bending with shear and torsion", es: "Flexión transversal del alma con cortante y torsión"}
note.transverse.web:
  en: "By the shifted strut. The diagonal strut takes the width $b_s$ of the web and moves towards the compressed face, where an upright block joins it; $y$ is the depth of their upright force at the strut's strength $f_cw$. The legs, $c_s$ from each face, take the rest of the moment as a couple. The worse of two limits is shown: the area of one leg, and the moment $m_lim$ at which the concrete is used up. The greatest transverse moment is taken with the greatest flow."
  es: "Por el método de la biela desplazada. La biela inclinada ocupa el ancho $b_s$ del alma y se desplaza hacia la cara comprimida, donde se le suma un bloque vertical; $y$ es la profundidad de su fuerza vertical con la resistencia de la biela $f_cw$. Las ramas, a $c_s$ de cada cara, resisten el resto del momento como un par. Se muestra el peor de dos límites: el área de una rama y el momento $m_lim$ que agota el hormigón. El momento transversal máximo se combina con el flujo máximo."
