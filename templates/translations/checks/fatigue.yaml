# The title of each check of checks/fatigue.py, and the note under its heading in the report.
check.fatigue.strands: {en: "Fatigue of the strands", es: "Fatiga de los torones"}
note.fatigue.strands:
  en: "At the lowest layer, on a section whose concrete takes no tension. $M_2_min$ and $M_2_max$ hold $k_fat$ times the fatigue vehicle, raised near the expansion joint."
  es: "En la capa inferior, sobre una sección cuyo hormigón no resiste tracciones. $M_2_min$ y $M_2_max$ incluyen $k_fat$ veces el vehículo de fatiga, mayorado cerca de la junta de dilatación."
check.fatigue.beam_bars: {en: "Fatigue of the bottom flange's bars", es: "Fatiga de las barras del ala inferior"}
note.fatigue.beam_bars:
  en: "As for the strands, at the same height. Bars bond better than strands and take $eta$ times their share."
  es: "Como en los torones, a la misma altura. Las barras tienen mejor adherencia que los torones y toman $eta$ veces su parte."
check.fatigue.concrete: {en: "Fatigue of the concrete", es: "Fatiga del hormigón"}
note.fatigue.concrete:
  en: "Between the least and the greatest compression of the fibre in one cycle. Under the Código Estructural and the Eurocode, where the simple rule fails, the damage of all the lorries is summed instead."
  es: "Entre la menor y la mayor compresión de la fibra en un ciclo. Con el Código Estructural y el Eurocódigo, donde no se cumple la regla simplificada se suma en su lugar el daño de todos los camiones."
checks.fatigue:
  en: "Stress ranges are those of one passage of the fatigue vehicle, with the code's factors. $M_G2$ is the lasting moment on the composite section, $M_fat$ that of the vehicle, and $Delta_phi_fat$ its increase near the expansion joint."
  es: "Las variaciones de tensión son las de un paso del vehículo de fatiga, con los coeficientes de la norma. $M_G2$ es el momento permanente sobre la sección compuesta, $M_fat$ el del vehículo y $Delta_phi_fat$ su mayoración cerca de la junta de dilatación."
