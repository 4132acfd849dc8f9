# The title of each check of checks/fatigue.py, and the note under its heading in the report.
check.fatigue.strands: {en: "Fatigue of the strands", es: "Fatiga de los torones"}
note.fatigue.strands:
  en: "At the lowest layer. Any tension at the soffit, $y_c$ below the centroid, is taken to open a crack, which adds $Delta_sigma_p$."
  es: "En la capa inferior. Se supone que cualquier tracción en la fibra inferior, a $y_c$ del centro de gravedad, abre una fisura, que añade $Delta_sigma_p$."
check.fatigue.beam_bars: {en: "Fatigue of the bottom flange's bars", es: "Fatiga de las barras del ala inferior"}
note.fatigue.beam_bars:
  en: "As for the strands, at the same height."
  es: "Como en los torones, a la misma altura."
check.fatigue.concrete: {en: "Fatigue of the concrete", es: "Fatiga del hormigón"}
note.fatigue.concrete:
  en: "Between the least and the greatest compression of the fibre in one cycle."
  es: "Entre la menor y la mayor compresión de la fibra en un ciclo."
checks.fatigue:
  en: "Stress ranges are those of one passage of the fatigue vehicle, with the code's factors. In $M_2$, $M_v$ stands for all the traffic of the cycle and $psi_v$ for those factors."
  es: "Las variaciones de tensión son las de un paso del vehículo de fatiga, con los coeficientes de la norma. En $M_2$, $M_v$ representa toda la sobrecarga del ciclo y $psi_v$, esos coeficientes."
