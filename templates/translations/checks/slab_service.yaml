# The title of each check of checks/slab_service.py, and the note under its heading in the report.
check.cracking.slab_width: {en: "Crack width in the slab", es: "Abertura de fisura en la losa"}
note.cracking.slab_width:
  en: "A crack that the characteristic moment $m_k$ has formed is opened by the quasi-permanent moment $m_qp$. $c$ is the cover and $s$ the spacing."
  es: "La fisura que forma el momento característico $m_k$ se abre con el cuasipermanente $m_qp$. $c$ es el recubrimiento y $s$ la separación."
check.fatigue.slab_bars: {en: "Fatigue of the slab's bars", es: "Fatiga de la armadura de la losa"}
note.fatigue.slab_bars:
  en: "Cracked, elastic section; $m$ is the range of the moment."
  es: "Sección fisurada y elástica; $m$ es la variación del momento."
