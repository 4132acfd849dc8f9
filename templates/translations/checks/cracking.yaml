# The title of each check of checks/cracking.py, and the note under its heading in the report.
check.cracking.decompression: {en: "Decompression at the strands", es: "Descompresión a la altura de los torones"}
note.cracking.decompression:
  en: "The tension from the loads must not exceed the compression from the prestress, at the depth that the exposure class asks for."
  es: "La tracción de las cargas no debe superar la compresión del pretensado, a la profundidad que exige la clase de exposición."
check.cracking.beam_width: {en: "Crack width in the beam", es: "Abertura de fisura en la viga"}
note.cracking.beam_width:
  en: "A soffit that the characteristic load cracks ($sigma_k$) opens again under the frequent tension $sigma_t$. The bottom flange is then a tie, in which 0.6 of the strands' area controls the crack."
  es: "Si la combinación característica ($sigma_k$) fisura la fibra inferior, esta se reabre con la tracción frecuente $sigma_t$. El ala inferior es entonces un tirante, en el que 0,6 del área de los torones controla la fisura."
