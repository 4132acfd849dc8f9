# The title of each check of checks/bearings.py, and the note under its heading in the report.
checks.bearing:
  en: "Traffic, braking, wind and temperature each lead in turn. Each $k$ is an action's partial factor times its combination factor in that case. All pads are alike, so their checks take the worst reaction, movement and rotation of any bearing together."
  es: "La sobrecarga, el frenado, el viento y la temperatura son, por turno, la acción dominante. Cada $k$ es el coeficiente parcial de una acción por su factor de combinación en ese caso. Todos los neoprenos son iguales, así que se comprueban con la reacción, el desplazamiento y el giro pésimos de cualquier apoyo a la vez."
case.traffic: {en: "Traffic leads", es: "Sobrecarga dominante"}
case.braking: {en: "Braking leads", es: "Frenado dominante"}
case.wind: {en: "Wind leads", es: "Viento dominante"}
case.temperature: {en: "Temperature leads", es: "Temperatura dominante"}
check.bearing.uplift: {en: "Uplift of a bearing", es: "Despegue de un apoyo"}
note.bearing.uplift:
  en: "The permanent loads that lift and those that hold down are factored apart. $R_v$, $R_u$, $R_w$ and $R_T$ are the pulls of the vehicles, the uniform load, the wind and the thermal gradient. $k_t$ is the reaction to a unit torque along the deck."
  es: "Las cargas permanentes que levantan y las que estabilizan se ponderan por separado. $R_v$, $R_u$, $R_w$ y $R_T$ son las tracciones de los vehículos, la sobrecarga uniforme, el viento y el gradiente térmico. $k_t$ es la reacción debida a un torsor unidad a lo largo del tablero."
check.bearing.strain: {en: "Total strain of the rubber", es: "Distorsión total del neopreno"}
note.bearing.strain:
  en: "The strains from load, movement and rotation are added. $a$ and $b$ are the sides of the plates and $a_0$ and $b_0$ those of the pad; $n$ layers are each $t_i$ thick. Rotations are in radians, and $alpha_0$ is the error of setting."
  es: "Se suman las distorsiones por carga, desplazamiento y giro. $a$ y $b$ son los lados de los zunchos, y $a_0$ y $b_0$ los del aparato; hay $n$ capas de espesor $t_i$. Los giros van en radianes, y $alpha_0$ es el error de colocación."
check.bearing.shear_strain: {en: "Strain of the rubber from movement", es: "Distorsión del neopreno por desplazamiento"}
note.bearing.shear_strain:
  en: "The movement along the span comes from shortening, temperature, braking and the beam's rotation; that across it from wind and temperature."
  es: "El desplazamiento longitudinal se debe al acortamiento, la temperatura, el frenado y el giro de la viga; el transversal, al viento y la temperatura."
check.bearing.plates: {en: "Thickness of the pad's plates", es: "Espesor de los zunchos"}
note.bearing.plates:
  en: "A plate without holes holds the two layers beside it, and is at least 2 mm thick."
  es: "Un zuncho sin agujeros confina las dos capas contiguas, y tiene al menos 2 mm."
check.bearing.stability: {en: "Stability of the pad", es: "Estabilidad del neopreno"}
note.bearing.stability:
  en: "The mean pressure on the reduced area, against buckling across the shorter side."
  es: "Presión media en el área reducida, frente al pandeo según el lado menor."
check.bearing.rotation: {en: "Rotation of the pad", es: "Giro del neopreno"}
note.bearing.rotation:
  en: "The pad must shorten enough to follow the greatest rotation without its edge lifting. $F_z$ is the greatest reaction of the least loaded pad."
  es: "El neopreno debe acortarse lo bastante para seguir el giro máximo sin despegar su borde. $F_z$ es la reacción máxima del neopreno menos cargado."
check.bearing.sliding: {en: "Sliding of the pad", es: "Deslizamiento del neopreno"}
note.bearing.sliding:
  en: "The horizontal force, against the friction of the least loaded pad. It does not apply to a pad that is held in place."
  es: "Fuerza horizontal, frente al rozamiento del neopreno menos cargado. No procede si el aparato lleva topes o anclajes."
check.bearing.least_pressure: {en: "Least pressure on the pad", es: "Presión mínima en el neopreno"}
note.bearing.least_pressure:
  en: "A pad that friction alone holds must stay pressed by the permanent loads, or it creeps out of place."
  es: "Un neopreno sujeto solo por rozamiento debe quedar comprimido por las cargas permanentes, o repta."
check.bearing.fit: {en: "Room for the pads", es: "Espacio para los neoprenos"}
note.bearing.fit:
  en: "The pads fit under the soffit and short of the beam's end, $e$ clear of each edge."
  es: "Los neoprenos caben bajo el ala inferior y antes del extremo de la viga, a $e$ de cada borde."
