# The words of chapters/reactions.html.j2.
reactions.permanent_min: {en: "Permanent, least", es: "Permanente mínima"}
reactions.permanent_max: {en: "Permanent, greatest", es: "Permanente máxima"}
reactions.traffic_min: {en: "Traffic, least", es: "Sobrecarga mínima"}
reactions.traffic_max: {en: "Traffic, greatest", es: "Sobrecarga máxima"}
reactions.ultimate_min: {en: "ULS, least", es: "ELU mínima"}
reactions.ultimate_max: {en: "ULS, greatest", es: "ELU máxima"}
reactions.at_erection: {en: "At erection", es: "En el montaje"}
reactions.permanent_opening: {en: "At opening", es: "Puesta en servicio"}
reactions.permanent_final: {en: "At end of life", es: "Tiempo infinito"}
reactions.traffic: {en: "Traffic", es: "Sobrecarga"}
reactions.top_warmer: {en: "Top warmer", es: "Gradiente positivo"}
reactions.top_colder: {en: "Top colder", es: "Gradiente negativo"}
caption.rotations:
  en: "Rotation of the beam's end (mrad), sagging positive. Permanent rotations count from the bed; that of traffic is an upper bound."
  es: "Giro del extremo de la viga (mrad), positivo con flexión positiva. Los giros permanentes se cuentan desde la bancada; el de sobrecarga es una cota superior."
heading.reactions: {en: "Bearings and reactions", es: "Apoyos y reacciones"}
heading.vertical: {en: "Reactions and rotations", es: "Reacciones y giros"}
heading.horizontal: {en: "Wind, braking and movements", es: "Viento, frenado y desplazamientos"}
heading.bearing: {en: "Equilibrium and pads", es: "Equilibrio y neoprenos"}
reactions.pad_1:
  en: "Each beam end stands on one laminated pad of {along} × {across} × {height} mm, on its axis, with {layers} layers of {layer} mm and plates of {plate} mm. The first side lies along the span."
  es: "Cada extremo de viga descansa en un neopreno zunchado de {along} × {across} × {height} mm, en su eje, con {layers} capas de {layer} mm y zunchos de {plate} mm. El primer lado es el longitudinal."
reactions.pad_2:
  en: "Each beam end stands on two laminated pads of {along} × {across} × {height} mm, {offset} m to each side of its axis, with {layers} layers of {layer} mm and plates of {plate} mm. The first side lies along the span."
  es: "Cada extremo de viga descansa en dos neoprenos zunchados de {along} × {across} × {height} mm, a {offset} m a cada lado de su eje, con {layers} capas de {layer} mm y zunchos de {plate} mm. El primer lado es el longitudinal."
reactions.pad_stiffness:
  en: "Both structural models take the pad's vertical stiffness, {stiffness} kN/mm."
  es: "Los dos modelos de cálculo toman la rigidez vertical del neopreno, {stiffness} kN/mm."
reactions.given_stiffness:
  en: "Both structural models take the vertical stiffness that the project gives, {stiffness} kN/mm, rather than the pad's. A pad that reaches beyond the soffit needs a sole plate, which is not designed here."
  es: "Los dos modelos de cálculo toman la rigidez vertical que da el proyecto, {stiffness} kN/mm, y no la del neopreno. Si el aparato sobresale del ala inferior necesita una placa de reparto, que no se dimensiona aquí."
reactions.anchored:
  en: "The bearings are anchored against uplift and sliding."
  es: "Los apoyos van anclados frente al despegue y al deslizamiento."
reactions.located:
  en: "Keepers or dowels must hold the pads in place: the checks do not rely on friction."
  es: "Los neoprenos deben llevar topes o pasadores: las comprobaciones no cuentan con el rozamiento."
reactions.on_friction: {en: "Friction holds the pads in place.", es: "El rozamiento mantiene los neoprenos en su sitio."}
reactions.intro:
  en: "A negative reaction pulls. The permanent, traffic and wind values are characteristic, and the wind acts either way. The permanent values include what later camber does to a skewed deck, and the ultimate ones the thermal gradient."
  es: "Una reacción negativa es de tracción. Los valores permanentes, de sobrecarga y de viento son característicos, y el viento actúa en ambos sentidos. Los permanentes incluyen el efecto de la contraflecha diferida en un tablero esviado, y los de ELU, el del gradiente térmico."
reactions.uplift:
  en: "The bearings must be anchored for a design pull of {force} kN each. The anchors are not designed here."
  es: "Los apoyos deben anclarse para una tracción de cálculo de {force} kN cada uno. Los anclajes no se dimensionan aquí."
reactions.horizontal:
  en: "The supports are taken as rigid, so the $n_b$ bearings of a span share the wind ($H_w$) and the braking ($H_l$) equally, and the deck moves about its middle. The wind blows at $v_b$ m/s on the deck and its traffic, $h_w$ high and $l$ long. $v_cs$ is each end's movement from shrinkage and creep, and $v_T$ from temperature. All values are characteristic."
  es: "Los estribos y pilas se suponen rígidos, así que los $n_b$ apoyos de un vano se reparten por igual el viento ($H_w$) y el frenado ($H_l$), y el tablero se mueve respecto a su centro. El viento sopla a $v_b$ m/s sobre el tablero y su tráfico, de altura $h_w$ y longitud $l$. $v_cs$ es el desplazamiento de cada extremo por retracción y fluencia, y $v_T$, por temperatura. Todos los valores son característicos."
reactions.wind: {en: "Wind", es: "Viento"}
reactions.anchorage: {en: "Pull to anchor", es: "Tracción a anclar"}
reactions.line: {en: "Bearing line {line}", es: "Línea de apoyos {line}"}
reactions.each_line: {en: "Each bearing line", es: "Cada línea de apoyos"}
caption.reactions: {en: "Vertical reaction on each bearing (kN).", es: "Reacción vertical en cada apoyo (kN)."}
