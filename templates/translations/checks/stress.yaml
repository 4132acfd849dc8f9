# The title of each check of checks/stress.py, and the note under its heading in the report.
check.stress.jacking: {en: "Strand stress at jacking", es: "Tensión de tesado"}
note.stress.jacking:
  en: "The stress at the jack, against the code's shares of the tensile strength and the proof stress."
  es: "Tensión en el gato, frente a las fracciones que fija la norma de la carga unitaria máxima y del límite elástico."
check.stress.strand_release: {en: "Strand stress after release", es: "Tensión de los torones tras la transferencia"}
note.stress.strand_release:
  en: "The mean of all bonded strands. Within its transfer length a strand counts in $A_p$ by the share of it that is bonded."
  es: "Media de todos los torones adheridos. Dentro de la longitud de transmisión, cada torón cuenta en $A_p$ según la parte adherida de esta."
check.stress.strand_service: {en: "Strand stress in service", es: "Tensión de los torones en servicio"}
note.stress.strand_service:
  en: "$sigma_p1$ is the mean prestress that remains, and $Delta_sigma_pb$ the loss that the flange's bars prevent. To these is added what the lowest strands gain, from $sigma_s1$ in the permanent state to $sigma_s$ under $M_2$, on the cracked section where the beam cracks."
  es: "$sigma_p1$ es el pretensado medio remanente, y $Delta_sigma_pb$ la pérdida que evitan las barras del ala. Se les suma lo que ganan los torones inferiores, desde $sigma_s1$ en el estado permanente hasta $sigma_s$ con $M_2$, sobre la sección fisurada donde la viga se fisura."
check.stress.release_compression: {en: "Compression at release", es: "Compresión en la transferencia"}
note.stress.release_compression:
  en: "Prestress and the beam's weight, with the strength at release."
  es: "Pretensado y peso de la viga, con la resistencia de transferencia."
check.stress.release_tension: {en: "Tension at release", es: "Tracción en la transferencia"}
note.stress.release_tension:
  en: "Held to the mean tensile strength at release."
  es: "Se limita a la resistencia media a tracción en la transferencia."
check.stress.casting_compression: {en: "Compression at slab casting", es: "Compresión al hormigonar la losa"}
note.stress.casting_compression:
  en: "The bare beam carries the wet slab, the formwork and the crew."
  es: "La viga aislada soporta la losa fresca, el encofrado y los operarios."
check.stress.casting_tension: {en: "Tension at slab casting", es: "Tracción al hormigonar la losa"}
note.stress.casting_tension:
  en: "Held to the mean tensile strength at that age."
  es: "Se limita a la resistencia media a tracción a esa edad."
check.stress.service_compression: {en: "Compression in the beam in service", es: "Compresión de la viga en servicio"}
note.stress.service_compression:
  en: "$sigma_cs$ is the stress that creep and differential shrinkage have moved between beam and slab, and $sigma_T$, where it appears, that of the non-linear temperature profile, of which the share $k_e$ acts near the beam's end."
  es: "$sigma_cs$ es la tensión que la fluencia y la retracción diferencial han trasladado entre viga y losa, y $sigma_T$, si aparece, la del perfil térmico no lineal, de la que actúa la fracción $k_e$ cerca del extremo de la viga."
check.stress.sustained_compression: {en: "Sustained compression in the beam", es: "Compresión cuasipermanente de la viga"}
note.stress.sustained_compression:
  en: "Keeps creep linear."
  es: "Mantiene la fluencia en régimen lineal."
check.stress.service_tension: {en: "Tension in the beam in service", es: "Tracción de la viga en servicio"}
note.stress.service_tension:
  en: "Keeps the beam uncracked under frequent traffic, where the exposure class allows no crack."
  es: "Mantiene la viga sin fisurar con la sobrecarga frecuente, si la clase de exposición no admite fisuras."
check.stress.slab_compression: {en: "Compression in the slab along the span", es: "Compresión longitudinal de la losa"}
note.stress.slab_compression:
  en: "At the top of the slab. Where the beam cracks, the stress comes from the analysis of the cracked section. Otherwise that fibre is $y_t$ above the centroid, $n_s$ is the slab's modulus over the beam's, and $N_slab$ and $M_slab$ are what creep and shrinkage have put into the slab."
  es: "En la cara superior de la losa. Si la viga se fisura, la tensión sale del análisis de la sección fisurada. Si no, esa fibra está a $y_t$ del centro de gravedad, $n_s$ es el módulo de la losa entre el de la viga, y $N_slab$ y $M_slab$ son los esfuerzos que la fluencia y la retracción han introducido en la losa."
checks.stress:
  en: "Both faces of the beam are checked at release, at slab casting, at the opening and at the end of life. Where the characteristic load takes the soffit past its tensile strength, the section is solved again as cracked, with its strands and bars. $x$ is then the depth from the top of the slab to the tip of the crack, and $sigma_b$ and $sigma_t$ are the concrete's modulus times its shortening at the soffit and at the top of the beam."
  es: "Se comprueban las dos fibras extremas de la viga en la transferencia, al hormigonar la losa, en la puesta en servicio y a tiempo infinito. Donde la combinación característica supera la resistencia a tracción de la fibra inferior, la sección se resuelve de nuevo fisurada, con sus torones y barras. $x$ es entonces la profundidad desde la cara superior de la losa hasta el extremo de la fisura, y $sigma_b$ y $sigma_t$ son el módulo del hormigón por su acortamiento en las fibras inferior y superior de la viga."
check.stress.beam_bars: {en: "Stress in the bottom flange's bars", es: "Tensión de las barras del ala inferior"}
note.stress.beam_bars:
  en: "The tension beyond the decompression of the concrete, at the height of the lowest strands. The compression that creep leaves in the bars is not credited."
  es: "Tracción a partir de la descompresión del hormigón, a la altura de los torones inferiores. No se descuenta la compresión que la fluencia deja en las barras."
check.stress.top_tension: {en: "Tension at the top of the beam in service", es: "Tracción en la fibra superior de la viga en servicio"}
note.stress.top_tension:
  en: "The crack width is worked out only at the soffit, so the top of the beam is kept uncracked."
  es: "La abertura de fisura solo se calcula en la fibra inferior, por lo que la superior se mantiene sin fisurar."
report.cracked_state: {en: "The analysis of the section gives:", es: "El análisis de la sección da:"}
