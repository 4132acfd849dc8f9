# The words of chapters/forces.html.j2.
forces.intro:
  en: "The tables give the unfactored effects and the greatest value of their ultimate combination, at a distance $s$ from the bearing, on the half of the beam that governs. The subscripts inf and sup are the lower and upper value of the finishes; fat is the fatigue vehicle. Shear and torque are positive as a load on the right of the beam's axis makes them beside that bearing, looking towards midspan."
  es: "Las tablas dan los esfuerzos sin mayorar y el máximo de su combinación en ELU, a la distancia $s$ del apoyo, en la mitad de viga determinante. Los subíndices inf y sup son los valores inferior y superior de la carga muerta; fat es el vehículo de fatiga. El cortante y el torsor son positivos como los que produce junto a ese apoyo una carga a la derecha del eje de la viga, mirando hacia el centro de vano."
forces.concurrent:
  en: "The checks use the ultimate forces that act together. The subscript names what the traffic makes greatest: $q$ the shear flow in a web, $T$ the torque and $M$ the moment. Shears and torques are magnitudes."
  es: "Las comprobaciones usan los esfuerzos concomitantes en ELU. El subíndice indica lo que la sobrecarga hace máximo: $q$ el flujo de cortante en un alma, $T$ el torsor y $M$ el flector. Los cortantes y torsores se dan en valor absoluto."
forces.restraint:
  en: "The skew restrains the beams' ends. The subscript cam is the growth of camber and $K$ a top one kelvin warmer than the soffit. The last column is the least ultimate moment, which is negative where the beam hogs."
  es: "El esviaje coacciona los extremos de las vigas. El subíndice cam es el crecimiento de la contraflecha y $K$ una cara superior un kelvin más caliente que la inferior. La última columna es el mínimo flector en ELU, negativo donde tracciona la cara superior."
forces.beam: {en: "beam {beam}", es: "la viga {beam}"}
forces.half: {en: "beam {beam}, from bearing line {line}", es: "la viga {beam}, desde la línea de apoyos {line}"}
caption.moments: {en: "Moments on {where} (kN·m).", es: "Momentos flectores en {where} (kN·m)."}
caption.shears: {en: "Shears on {where} (kN).", es: "Cortantes en {where} (kN)."}
caption.torques: {en: "Torques on {where} (kN·m).", es: "Torsores en {where} (kN·m)."}
caption.concurrent: {en: "Concurrent ultimate forces on {where} (kN, kN·m).", es: "Esfuerzos concomitantes en ELU en {where} (kN, kN·m)."}
caption.restraint: {en: "Effects of the skew on {where} (kN·m).", es: "Efectos del esviaje en {where} (kN·m)."}
