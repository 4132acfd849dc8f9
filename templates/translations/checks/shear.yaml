# The title of each check of checks/shear.py, and the note under its heading in the report.
check.shear.web_crushing: {en: "Web crushing", es: "Compresión oblicua del alma"}
note.shear.web_crushing:
  en: "The width is that of both webs; $sigma_cp$ is the mean compression from the transferred prestress."
  es: "El ancho es el de las dos almas; $sigma_cp$ es la compresión media del pretensado ya transmitido."
check.shear.links: {en: "Shear in the links", es: "Tracción del alma por cortante"}
note.shear.links:
  en: "$A_sw$ counts the four legs of a beam."
  es: "$A_sw$ cuenta las cuatro ramas de la viga."
check.shear.bearing_tie: {en: "Tie force at the bearing", es: "Anclaje del tirante en el apoyo"}
note.shear.bearing_tie:
  en: "$A_p$ is the area of the bonded bottom strands and $sigma_p$ their mean anchored stress, which rises in a line to the final prestress over the ultimate transfer length, then to the design stress at the anchorage length. The end tie bars $A_s$ turn up in the diaphragm, which reaches $a$ behind the bearing."
  es: "$A_p$ es el área de los torones inferiores adheridos y $sigma_p$ su tensión media anclada, que crece linealmente hasta el pretensado final en la longitud de transmisión en ELU, y después hasta la tensión de cálculo en la de anclaje. El refuerzo del tirante $A_s$ se dobla dentro del mamparo, que llega a $a$ por detrás del apoyo."
check.shear.flange_crushing: {en: "Flange-to-web shear, struts", es: "Rasante ala-alma, bielas"}
note.shear.flange_crushing:
  en: "The part $b_f$ of a chord $b$ wide lies beyond the plane that is checked."
  es: "La parte $b_f$ de un cordón de ancho $b$ queda más allá del plano que se comprueba."
checks.shear:
  en: "The webs work as a truss with $z$ = 0.9 $d$. The strut is the flattest that the code favours, made steeper where the web would crush. Links are checked for the forces at $d$ from the bearing or beyond, moved by the length that the code has them run past their need; these may differ from the forces at the section itself."
  es: "Las almas trabajan como una celosía con $z$ = 0,9 $d$. La biela es la más tendida que favorece la norma, y se empina donde el alma se agotaría por compresión. Los cercos se comprueban con los esfuerzos a $d$ del apoyo o más allá, desplazados la longitud que la norma exige prolongarlos; pueden diferir de los de la propia sección."
