# The title of each check of checks/shear.py, and the note under its heading in the report.
check.shear.web_crushing: {en: "Web crushing", es: "Compresión oblicua del alma"}
note.shear.web_crushing:
  en: "The width is that of both webs; $sigma_cp$ is the mean compression from the transferred prestress."
  es: "El ancho es el de las dos almas; $sigma_cp$ es la compresión media del pretensado ya transmitido."
check.shear.flange_crushing: {en: "Flange-to-web shear, struts", es: "Rasante ala-alma, bielas"}
note.shear.flange_crushing:
  en: "The part $b_f$ of a chord $b$ wide lies beyond the plane that is checked. Where the code asks for it, the struts lose the depth $x$ that transverse bending compresses."
  es: "La parte $b_f$ de un cordón de ancho $b$ queda más allá del plano que se comprueba. Si la norma lo exige, las bielas pierden la profundidad $x$ que comprime la flexión transversal."
checks.shear:
  en: "The webs work as a truss. Each section has one strut angle for its webs' shear, torsion and bending and for the chords: the flattest that the code favours and that the concrete can carry, or, where that would overload a chord, the steepest that the links allow. Shear, torque and moment are those that act together. Links are checked for the forces at $d$ from the bearing or beyond, moved by the length that the code has them run past their need; these may differ from the forces at the section itself."
  es: "Las almas trabajan como una celosía. Cada sección tiene un solo ángulo de biela para el cortante, la torsión y la flexión de las almas y para los cordones: el más tendido que favorece la norma y que resiste el hormigón o, si así se agotara un cordón, el más empinado que permiten los cercos. Cortante, torsor y flector son concomitantes. Los cercos se comprueban con los esfuerzos a $d$ del apoyo o más allá, desplazados la longitud que la norma exige prolongarlos; pueden diferir de los de la propia sección."
