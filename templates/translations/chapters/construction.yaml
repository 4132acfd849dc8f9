# The words of chapters/construction.html.j2.
construction.stages:
  en: "The results hold for this sequence only. Ages count from the casting of the beam."
  es: "Los resultados solo son válidos para este proceso. Las edades se cuentan desde el hormigonado de la viga."
construction.stressing:
  en: "The strands are jacked to {stress} MPa on a bed of {bed} m, with {draw_in} mm of draw-in. The beam is cured {rise} K above ambient for {hours} hours."
  es: "Los torones se tesan a {stress} MPa en una bancada de {bed} m, con {draw_in} mm de penetración de cuña. La viga se cura {hours} horas a {rise} K sobre el ambiente."
construction.gradual: {en: "The strands are released gradually at {age} days.", es: "El pretensado se transfiere gradualmente a los {age} días."}
construction.sudden: {en: "The strands are released suddenly at {age} days.", es: "El pretensado se transfiere bruscamente a los {age} días."}
construction.strength:
  en: "The calculation assumes a characteristic strength of {assumed} MPa at that age; the stresses at release and in handling require {required} MPa."
  es: "El cálculo supone a esa edad una resistencia característica de {assumed} MPa; las tensiones en la transferencia y en la manipulación exigen {required} MPa."
construction.handling:
  en: "The beam is lifted and carried at points {inside} m inside its bearing lines, with its weight times {lower} or {upper}."
  es: "La viga se iza y se transporta por puntos situados a {inside} m de los ejes de apoyo, hacia el vano, con su peso multiplicado por {lower} o por {upper}."
construction.handling_at_bearings:
  en: "The beam is lifted and carried at its bearing lines, with its weight times {lower} or {upper}."
  es: "La viga se iza y se transporta por sus ejes de apoyo, con su peso multiplicado por {lower} o por {upper}."
construction.casting:
  en: "At {age} days the slab is cast on the beams, which have no props within the span, with {formwork} kN/m² of formwork and {crew} kN/m² of crew. The two top flanges of each beam must be tied together every {ties} m until the slab has hardened."
  es: "A los {age} días se hormigona la losa sobre las vigas, sin apeos dentro del vano, con {formwork} kN/m² de encofrado y {crew} kN/m² de operarios. Las dos alas superiores de cada viga deben atarse entre sí cada {ties} m hasta que la losa endurezca."
construction.service:
  en: "At {age} days the finishes are placed and the deck opens. It is checked then and at the end of its life, {final} days."
  es: "A los {age} días se coloca la carga muerta y el tablero entra en servicio. Se comprueba entonces y a tiempo infinito, {final} días."
construction.props:
  en: "Before the crane lets go, each end of each beam is propped on both sides, {lever} m from its axis, and stays so until the slab has hardened. The props resist a design torque of {torque} kN·m at each end, which puts {force} kN on one of them."
  es: "Antes de soltar la grúa, cada extremo de viga se apea a ambos lados, a {lever} m de su eje, y queda así hasta que endurece la losa. Los apeos resisten un torsor de cálculo de {torque} kN·m en cada extremo, que carga uno de ellos con {force} kN."
construction.hold_down:
  en: "The beam's end must also be tied down for {force} kN."
  es: "Además, el extremo de la viga debe anclarse para {force} kN."
construction.props_released:
  en: "When the props are struck, the slab takes over the torque that they held."
  es: "Al retirar los apeos, la losa recoge el torsor que resistían."
