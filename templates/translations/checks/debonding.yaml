# The title of the check of checks/debonding.py, the note under its heading in the report, and its parts.
check.detailing.debonding: {en: "Debonding of the strands", es: "Enfundado de los torones"}
note.detailing.debonding:
  en: "After AASHTO LRFD 5.9.4.3.3. Of a row's $n$ strands, at most the share $k$ is debonded, in symmetric pairs, and the two outer strands stay bonded. Of all $n_d$ sleeves, at most $n_0$ or the share $k$ end within the staggering distance of each other."
  es: "Según AASHTO LRFD 5.9.4.3.3. De los $n$ torones de una fila se enfunda como máximo la fracción $k$, por pares simétricos, y los dos exteriores quedan adherentes. De las $n_d$ fundas, como máximo $n_0$ o la fracción $k$ terminan a menos de la distancia de escalonamiento unas de otras."
part.debonded_row: {en: "Debonded strands of a row", es: "Torones enfundados de una fila"}
part.outer_strands: {en: "Outer strands of a row", es: "Torones exteriores de una fila"}
part.sleeve_pairs: {en: "Sleeves in pairs", es: "Fundas por pares"}
part.sleeve_ends: {en: "Sleeves that end together", es: "Fundas que terminan juntas"}
