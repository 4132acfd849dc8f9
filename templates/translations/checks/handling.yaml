# The title of each check of checks/handling.py, and the note under its heading in the report.
check.handling.compression: {en: "Compression in lifting and transport", es: "Compresión en izado y transporte"}
note.handling.compression:
  en: "$k$ is the dynamic factor on the beam's weight."
  es: "$k$ es el coeficiente dinámico sobre el peso de la viga."
check.handling.tension: {en: "Tension in lifting and transport", es: "Tracción en izado y transporte"}
note.handling.tension:
  en: "Held to the mean tensile strength at release."
  es: "Se limita a la resistencia media a tracción en la transferencia."
check.handling.roll: {en: "Roll of the hanging beam", es: "Estabilidad lateral de la viga suspendida"}
note.handling.roll:
  en: "After Mast (1989). The lifting loops must stand high enough over the centre of gravity to keep the tilt under $theta$. $z_0$ is the sideways sag under the whole weight, for a length $l$ hung with overhangs $a$; $e_i$ is the imperfection, from a bow of $k$ times the length and supports $e_0$ off the axis."
  es: "Según Mast (1989). Los puntos de izado deben quedar sobre el centro de gravedad a una altura que limite el giro a $theta$. $z_0$ es la flecha lateral bajo todo el peso, para una longitud $l$ suspendida con vuelos $a$; $e_i$ es la imperfección, por una flecha inicial de $k$ veces la longitud y apoyos desviados $e_0$."
check.handling.tipping: {en: "Tipping on the lorry", es: "Vuelco sobre el camión"}
note.handling.tipping:
  en: "On a lorry tilted by $theta$, the weight, $y_g$ above the soffit, must fall within half the soffit's width."
  es: "Con el camión inclinado $theta$, el peso, a $y_g$ del fondo, debe caer dentro de la mitad del ancho del ala inferior."
check.handling.top_steel: {en: "Steel for the tension in the top flanges", es: "Armadura para la tracción de las alas superiores"}
note.handling.top_steel:
  en: "Should the top crack, the top flanges' bars $A_s$, and $Delta_sigma_p$ more in their strands $A_p$, hold the peak tension taken over the whole of both flanges."
  es: "Si la cara superior se fisura, las barras $A_s$ de las alas superiores, y $Delta_sigma_p$ más en sus torones $A_p$, resisten la tracción máxima extendida a ambas alas."
check.handling.twist: {en: "Warping of the open U at casting", es: "Alabeo de la artesa abierta al hormigonar"}
note.handling.twist:
  en: "The torque $t$ comes from the slab's eccentricity $e$, and from the crew and an uneven pour $q$ on the wider side $b$. Its bimoment $B$ adds to the bending stress $sigma_0$; $omega$ is the sectorial coordinate and $I_w$ the warping constant."
  es: "El torsor $t$ se debe a la excentricidad $e$ de la losa, y a los operarios y un vertido desigual $q$ en el lado más ancho $b$. Su bimomento $B$ se suma a la tensión de flexión $sigma_0$; $omega$ es la coordenada sectorial e $I_w$ el módulo de alabeo."
check.handling.overturning: {en: "Overturning at casting", es: "Vuelco al hormigonar"}
note.handling.overturning:
  en: "The weight $g$ of beam and slab holds the beam on its two bearings, $s$ apart. The check does not apply to a beam that is propped."
  es: "El peso $g$ de viga y losa mantiene la viga sobre sus dos apoyos, separados $s$. No se aplica a una viga apeada."
check.handling.flange_buckling: {en: "Buckling of a top flange at casting", es: "Pandeo del ala superior al hormigonar"}
note.handling.flange_buckling:
  en: "Sideways, between ties $l$ apart or on the web of height $h_w$ as a spring $k$. $y$ is the flange's height over the centroid; $gamma$ allows for a flange that is not straight."
  es: "Lateral, entre tirantes separados $l$ o sobre el alma de altura $h_w$ como muelle $k$. $y$ es la altura del ala sobre el centro de gravedad; $gamma$ cubre su falta de rectitud."
check.handling.splitting: {en: "Splitting at the beam's end", es: "Tracciones transversales en el extremo de la viga"}
note.handling.splitting:
  en: "Steel at $sigma_s$ for the share $k$ of the force that enters at the end (AASHTO LRFD 5.9.4.4.1), against the area provided."
  es: "Acero a $sigma_s$ para la fracción $k$ de la fuerza que entra por el extremo (AASHTO LRFD 5.9.4.4.1), frente al área dispuesta."
checks.handling:
  en: "Until the slab closes it, the beam is an open section. It is lifted and carried at its release strength, which must be at least {required} MPa."
  es: "Hasta que la losa la cierra, la viga es una sección abierta. Se iza y se transporta con la resistencia de transferencia, que debe ser al menos de {required} MPa."
