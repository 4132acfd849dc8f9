# The words of chapters/forces.html.j2.
forces.intro:
  en: "The tables give the unfactored effects and their ultimate combination, from the bearing to midspan, on the beam that governs. The subscripts inf and sup are the lower and upper value of the finishes; fat is the fatigue vehicle."
  es: "Las tablas dan los esfuerzos sin mayorar y su combinación en ELU, del apoyo al centro de vano, en la viga determinante. Los subíndices inf y sup son los valores inferior y superior de la carga muerta; fat es el vehículo de fatiga."
caption.moments: {en: "Moments on beam {beam} (kN·m).", es: "Momentos flectores en la viga {beam} (kN·m)."}
caption.shears: {en: "Shears on beam {beam} (kN).", es: "Cortantes en la viga {beam} (kN)."}
caption.torques: {en: "Torques on beam {beam} (kN·m).", es: "Torsores en la viga {beam} (kN·m)."}
