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
  en: "$sigma_p1$ is the prestress that remains. Where the soffit, $y_c$ below the centroid, cracks at some time ($sigma_k$), its tension $sigma_t$ adds $Delta_sigma_p$."
  es: "$sigma_p1$ es el pretensado remanente. Si la fibra inferior, a $y_c$ del centro de gravedad, llega a fisurarse ($sigma_k$), su tracción $sigma_t$ añade $Delta_sigma_p$."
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
  en: "$sigma_P1$ is the stress from the prestress at slab casting."
  es: "$sigma_P1$ es la tensión debida al pretensado al hormigonar la losa."
check.stress.sustained_compression: {en: "Sustained compression in the beam", es: "Compresión cuasipermanente de la viga"}
note.stress.sustained_compression:
  en: "Keeps creep linear."
  es: "Mantiene la fluencia en régimen lineal."
check.stress.service_tension: {en: "Tension in the beam in service", es: "Tracción de la viga en servicio"}
note.stress.service_tension:
  en: "Keeps the beam uncracked under frequent traffic."
  es: "Mantiene la viga sin fisurar con la sobrecarga frecuente."
check.stress.slab_compression: {en: "Compression in the slab along the span", es: "Compresión longitudinal de la losa"}
note.stress.slab_compression:
  en: "At the top of the slab, $y_t$ above the centroid. $n_s$ is the slab's modulus over the beam's."
  es: "En la cara superior de la losa, a $y_t$ del centro de gravedad. $n_s$ es el módulo de la losa entre el de la viga."
checks.stress:
  en: "Both faces of the beam are checked at release, at slab casting, at the opening and at the end of life."
  es: "Se comprueban las dos fibras extremas de la viga en la transferencia, al hormigonar la losa, en la puesta en servicio y a tiempo infinito."
