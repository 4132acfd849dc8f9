# The title of each check of checks/cracking.py, and the note under its heading in the report.
check.cracking.decompression: {en: "Decompression at the strands", es: "Descompresión a la altura de los torones"}
note.cracking.decompression:
  en: "Below the lowest strands and above the highest, by the margin that the exposure class asks for, the tensions must not exceed the compressions. $F_s$ is the force that the flange's bars take from the concrete as it shortens by $epsilon_c$."
  es: "Bajo los torones más bajos y sobre los más altos, con el margen que exige la clase de exposición, las tracciones no deben superar las compresiones. $F_s$ es la fuerza que las barras del ala restan al hormigón cuando este se acorta $epsilon_c$."
check.cracking.beam_width: {en: "Crack width in the beam", es: "Abertura de fisura en la viga"}
note.cracking.beam_width:
  en: "A soffit that the characteristic load cracks ($sigma_k$) opens again under any tension. The cracked section gives the steel's stress beyond decompression. Bars and strands in the effective zone control the crack together; $r_e$ is the strain at the top of that zone over that at the soffit."
  es: "Si la combinación característica ($sigma_k$) fisura la fibra inferior, esta se reabre con cualquier tracción. La sección fisurada da la tensión del acero a partir de la descompresión. Barras y torones de la zona eficaz controlan juntos la fisura; $r_e$ es la deformación en lo alto de esa zona entre la de la fibra inferior."
check.cracking.least_steel: {en: "Least steel to control cracks in the beam", es: "Armadura mínima de fisuración de la viga"}
note.cracking.least_steel:
  en: "Where the characteristic load cracks the soffit, the steel of the bottom flange and of the webs must take the tension that their concrete sheds."
  es: "Donde la combinación característica fisura la fibra inferior, la armadura del ala inferior y de las almas debe recoger la tracción que libera su hormigón."
part.highest_strands: {en: "Above the highest strands", es: "Sobre los torones más altos"}
