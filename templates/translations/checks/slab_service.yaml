# The title of each check of checks/slab_service.py, and the note under its heading in the report.
check.cracking.slab_width: {en: "Crack width in the slab", es: "Abertura de fisura en la losa"}
note.cracking.slab_width:
  en: "A crack that the characteristic moment $m_k$ has formed is opened by the quasi-permanent moment $m_qp$. $c$ is the cover and $s$ the spacing."
  es: "La fisura que forma el momento característico $m_k$ se abre con el cuasipermanente $m_qp$. $c$ es el recubrimiento y $s$ la separación."
check.fatigue.slab_bars: {en: "Fatigue of the slab's bars", es: "Fatiga de la armadura de la losa"}
note.fatigue.slab_bars:
  en: "Cracked, elastic section; $m$ is the range of the moment."
  es: "Sección fisurada y elástica; $m$ es la variación del momento."
check.stress.slab_transverse: {en: "Compression in the slab under wheels", es: "Compresión de la losa bajo las ruedas"}
note.stress.slab_transverse:
  en: "Cracked, elastic section with neutral axis depth $x$. At the free end the bars of the compressed face count too. The Código Estructural and the Eurocode set this limit only under chlorides or frost; elsewhere it is kept as a rule of practice."
  es: "Sección fisurada y elástica, con fibra neutra a profundidad $x$. En el borde libre cuentan también las barras de la cara comprimida. El Código Estructural y el Eurocódigo solo fijan este límite con cloruros o heladas; en los demás casos se mantiene como regla de buena práctica."
check.stress.slab_bars: {en: "Stress in the slab's bars", es: "Tensión de la armadura de la losa"}
note.stress.slab_bars:
  en: "Cracked, elastic section."
  es: "Sección fisurada y elástica."
check.fatigue.slab_damage: {en: "Fatigue of the slab's concrete, by damage summation", es: "Fatiga del hormigón de la losa, por suma de daños"}
note.fatigue.slab_damage:
  en: "Made where the screening rule for the compressed face is not met. Each axle of fatigue load model 4 is one cycle, in proportion to its load. One axle of the fatigue vehicle gives the range $Delta_sigma$, and stands for the share $k_axle$ of that vehicle's moment; a share below 1 is fitted to the shell model and comes from no code. The two sides are equal when the damage sums to 1."
  es: "Se hace donde la cara comprimida no cumple la regla simplificada. Cada eje del modelo de fatiga 4 es un ciclo, en proporción a su carga. Un eje del vehículo de fatiga da la variación $Delta_sigma$ y representa la parte $k_axle$ del momento de ese vehículo; si es menor que 1, se ha ajustado al modelo de láminas y no procede de ninguna norma. Ambos lados se igualan cuando el daño suma 1."
