# The title of each check of checks/bending.py, and the note under its heading in the report.
check.bending.casting: {en: "Bending of the bare beam", es: "Flexión de la viga aislada"}
note.bending.casting:
  en: "The moment diagram is shifted by $a_l$, up to its peak $M_max$. The resistance is the tension $F_t$ times its lever arm $z$; $x$ is the neutral axis depth and $Delta_epsilon_p$ the strain added to the lowest strands."
  es: "La ley de momentos se decala $a_l$, hasta su máximo $M_max$. El momento último es la tracción $F_t$ por su brazo $z$; $x$ es la profundidad de la fibra neutra y $Delta_epsilon_p$ el alargamiento añadido a los torones inferiores."
check.bending.composite: {en: "Bending of the composite section", es: "Flexión de la sección compuesta"}
note.bending.composite:
  en: "The shifted moment, plus the pull $F_T$ on the bottom chord: half of what the skin bars leave of the torque's longitudinal force $N_T$. The resistance is $F_t$ times its own lever arm."
  es: "Momento decalado más la tracción $F_T$ del cordón inferior: la mitad de lo que la armadura de piel no absorbe de la fuerza longitudinal de torsión $N_T$. El momento último es $F_t$ por su propio brazo."
check.bending.minimum_steel: {en: "Least steel against brittle failure", es: "Cuantía mecánica mínima"}
note.bending.minimum_steel:
  en: "The bottom steel must carry the force that cracking releases. $W$ is the section modulus of the soffit."
  es: "La armadura inferior debe resistir la fuerza que libera la fisuración. $W$ es el módulo resistente de la fibra inferior."
checks.bending:
  en: "The resistance is found by strain compatibility, with the parabola-rectangle diagram of each concrete. Strands and bars count only as far as they are anchored. Prestress enters as the strands' initial strain and not as a load. The bars do not harden. The strands follow the code's design diagram up to its strain limit; in the Eurocode and the Código that is the diagram with an inclined top branch."
  es: "El momento último se obtiene por compatibilidad de deformaciones, con el diagrama parábola-rectángulo de cada hormigón. Torones y barras solo cuentan en la medida en que están anclados. El pretensado interviene como predeformación de los torones, no como carga. Las barras no tienen endurecimiento. Los torones siguen el diagrama de cálculo de la norma hasta su deformación límite; en el Eurocódigo y el Código es el de rama superior inclinada."
check.bending.hogging: {en: "Hogging at the ends of a skewed beam", es: "Momento negativo en los extremos de una viga esviada"}
note.bending.hogging:
  en: "Skewed supports restrain the beam's ends. The bars of the top flanges ($A_s$) and of the slab over the cell ($a_slab$) count as far as they are anchored with poor bond."
  es: "Los apoyos esviados coaccionan los extremos de la viga. Las barras de las alas superiores ($A_s$) y de la losa sobre el cajón ($a_slab$) cuentan en la medida en que están ancladas con adherencia deficiente."
symbol.hog: {en: "hog", es: "neg"}
