# Under the heading of each worked check: what it compares, and the symbols that are its own.
note.stress.jacking:
  en: "The stress at the jack, against the code's shares of the tensile strength and the proof stress."
  es: "Tensión en el gato, frente a las fracciones que fija la norma de la carga unitaria máxima y del límite elástico."
note.stress.strand_release:
  en: "The mean of all bonded strands. Within its transfer length a strand counts in $A_p$ by the share of it that is bonded."
  es: "Media de todos los torones adheridos. Dentro de la longitud de transmisión, cada torón cuenta en $A_p$ según la parte adherida de esta."
note.stress.strand_service:
  en: "$sigma_p1$ is the prestress that remains. Where the soffit, $y_c$ below the centroid, cracks at some time ($sigma_k$), its tension $sigma_t$ adds $Delta_sigma_p$."
  es: "$sigma_p1$ es el pretensado remanente. Si la fibra inferior, a $y_c$ del centro de gravedad, llega a fisurarse ($sigma_k$), su tracción $sigma_t$ añade $Delta_sigma_p$."
note.stress.release_compression:
  en: "Prestress and the beam's weight, with the strength at release."
  es: "Pretensado y peso de la viga, con la resistencia de transferencia."
note.stress.release_tension:
  en: "Held to the mean tensile strength at release."
  es: "Se limita a la resistencia media a tracción en la transferencia."
note.stress.casting_compression:
  en: "The bare beam carries the wet slab, the formwork and the crew."
  es: "La viga aislada soporta la losa fresca, el encofrado y los operarios."
note.stress.casting_tension:
  en: "Held to the mean tensile strength at that age."
  es: "Se limita a la resistencia media a tracción a esa edad."
note.stress.service_compression:
  en: "$sigma_P1$ is the stress from the prestress at slab casting."
  es: "$sigma_P1$ es la tensión debida al pretensado al hormigonar la losa."
note.stress.sustained_compression:
  en: "Keeps creep linear."
  es: "Mantiene la fluencia en régimen lineal."
note.stress.service_tension:
  en: "Keeps the beam uncracked under frequent traffic."
  es: "Mantiene la viga sin fisurar con la sobrecarga frecuente."
note.stress.slab_compression:
  en: "At the top of the slab, $y_t$ above the centroid. $n_s$ is the slab's modulus over the beam's."
  es: "En la cara superior de la losa, a $y_t$ del centro de gravedad. $n_s$ es el módulo de la losa entre el de la viga."
note.stress.slab_transverse:
  en: "Cracked, elastic section with neutral axis depth $x$."
  es: "Sección fisurada y elástica, con fibra neutra a profundidad $x$."
note.stress.slab_bars:
  en: "Cracked, elastic section."
  es: "Sección fisurada y elástica."
note.cracking.decompression:
  en: "The tension from the loads must not exceed the compression from the prestress, at the depth that the exposure class asks for."
  es: "La tracción de las cargas no debe superar la compresión del pretensado, a la profundidad que exige la clase de exposición."
note.cracking.beam_width:
  en: "A soffit that the characteristic load cracks ($sigma_k$) opens again under the frequent tension $sigma_t$. The bottom flange is then a tie, in which 0.6 of the strands' area controls the crack."
  es: "Si la combinación característica ($sigma_k$) fisura la fibra inferior, esta se reabre con la tracción frecuente $sigma_t$. El ala inferior es entonces un tirante, en el que 0,6 del área de los torones controla la fisura."
note.cracking.slab_width:
  en: "A crack that the characteristic moment $m_k$ has formed is opened by the quasi-permanent moment $m_qp$. $c$ is the cover and $s$ the spacing."
  es: "La fisura que forma el momento característico $m_k$ se abre con el cuasipermanente $m_qp$. $c$ es el recubrimiento y $s$ la separación."
note.bending.casting:
  en: "The moment diagram is shifted by $a_l$, up to its peak $M_max$. The resistance is the tension $F_t$ times its lever arm $z$; $x$ is the neutral axis depth and $Delta_epsilon_p$ the strain added to the lowest strands."
  es: "La ley de momentos se decala $a_l$, hasta su máximo $M_max$. El momento último es la tracción $F_t$ por su brazo $z$; $x$ es la profundidad de la fibra neutra y $Delta_epsilon_p$ el alargamiento añadido a los torones inferiores."
note.bending.composite:
  en: "The shifted moment, plus the pull $F_T$ on the bottom chord: half of what the skin bars leave of the torque's longitudinal force $N_T$. The resistance is $F_t$ times its own lever arm."
  es: "Momento decalado más la tracción $F_T$ del cordón inferior: la mitad de lo que la armadura de piel no absorbe de la fuerza longitudinal de torsión $N_T$. El momento último es $F_t$ por su propio brazo."
note.bending.minimum_steel:
  en: "The bottom steel must carry the force that cracking releases. $W$ is the section modulus of the soffit."
  es: "La armadura inferior debe resistir la fuerza que libera la fisuración. $W$ es el módulo resistente de la fibra inferior."
note.shear.web_crushing:
  en: "The width is that of both webs; $sigma_cp$ is the mean compression from the transferred prestress."
  es: "El ancho es el de las dos almas; $sigma_cp$ es la compresión media del pretensado ya transmitido."
note.shear.links:
  en: "$A_sw$ counts the four legs of a beam."
  es: "$A_sw$ cuenta las cuatro ramas de la viga."
note.shear.bearing_tie:
  en: "$A_p$ is the area of the bonded bottom strands and $sigma_p$ their mean anchored stress, which rises in a line to the final prestress over the ultimate transfer length, then to the design stress at the anchorage length. The end tie bars $A_s$ turn up in the diaphragm, which reaches $a$ behind the bearing."
  es: "$A_p$ es el área de los torones inferiores adheridos y $sigma_p$ su tensión media anclada, que crece linealmente hasta el pretensado final en la longitud de transmisión en ELU, y después hasta la tensión de cálculo en la de anclaje. El refuerzo del tirante $A_s$ se dobla dentro del mamparo, que llega a $a$ por detrás del apoyo."
note.shear.flange_crushing:
  en: "The part $b_f$ of a chord $b$ wide lies beyond the plane that is checked."
  es: "La parte $b_f$ de un cordón de ancho $b$ queda más allá del plano que se comprueba."
note.shear.flange_steel:
  en: "The bars of both faces carry the flow. In the slab, a share $k_sf$ of that steel adds to the bending steel $a_m$."
  es: "El rasante lo resisten las barras de ambas caras. En la losa, una fracción $k_sf$ de esa armadura se suma a la de flexión $a_m$."
note.shear.slab:
  en: "A wheel spreads at 45° in plan to the seat. $rho_l$ is the ratio of the top bars."
  es: "La rueda se reparte a 45° en planta hasta el apoyo. $rho_l$ es la cuantía de la armadura superior."
note.shear.punching:
  en: "The worst wheel or cluster of wheels, $c_1$ × $c_2$ under the pavement, on the perimeter at $k$ $d$."
  es: "Rueda o grupo de ruedas pésimo, de $c_1$ × $c_2$ bajo el pavimento, en el perímetro situado a $k$ $d$."
note.shear.punching_crushing:
  en: "At the edge of the loaded area."
  es: "En el borde del área cargada."
note.torsion.struts:
  en: "The larger of the two senses. The permanent torque $T_G$ is factored only where it adds to the traffic's, $T_Q$."
  es: "El mayor de los dos sentidos. El torsor permanente $T_G$ solo se mayora si se suma al de sobrecarga, $T_Q$."
note.torsion.interaction:
  en: "$T_max$ and $V_max$ crush the struts when each acts alone."
  es: "$T_max$ y $V_max$ agotan las bielas cuando actúan por separado."
note.torsion.links:
  en: "Area needed in one leg against the area provided. $V_1$ is the shear that 1 mm²/mm of links carries."
  es: "Área necesaria en una rama frente a la dispuesta. $V_1$ es el cortante que resiste 1 mm²/mm de cercos."
note.torsion.flange_links:
  en: "Area needed in one leg, for flange shear ($a_sf$) and torsion ($a_T$), against the area provided."
  es: "Área necesaria en una rama, por rasante ($a_sf$) y torsión ($a_T$), frente a la dispuesta."
note.torsion.slab_steel:
  en: "Over a beam the slab is a wall of the cell: the steel for bending ($a_m$), flange shear ($a_sf$) and torsion ($a_T$) against that of both faces."
  es: "Sobre la viga, la losa es una pared de la sección cerrada: armaduras de flexión ($a_m$), rasante ($a_sf$) y torsión ($a_T$) frente a la de ambas caras."
note.torsion.top_chord:
  en: "Only the unfactored permanent moment $M_G$ relieves the chord. Its steel is that of the top flanges and of the slab over the cell's width $b_t$."
  es: "Solo alivia el cordón el momento permanente sin mayorar $M_G$. Su armadura es la de las alas superiores y la de la losa en el ancho $b_t$ de la sección cerrada."
note.torsion.diaphragm:
  en: "The sloping webs spread, and the slab hands over its flow along the width $b_t$. Half the diaphragm's bars form the tie."
  es: "Las almas inclinadas tienden a abrirse y la losa entrega su flujo en el ancho $b_t$. El tirante lo forma la mitad de las barras del mamparo."
note.interface.shear:
  en: "$p$ is the width of one joint, which two legs of the web link and two of the flange link cross. The weaker concrete counts."
  es: "$p$ es el ancho de una junta, cosida por dos ramas del cerco del alma y dos del cerco del ala. Cuenta el hormigón más débil."
note.interface.crushing:
  en: "$p$ is the width of one joint."
  es: "$p$ es el ancho de una junta."
note.interface.spacing:
  en: "The spacing of the top flange links."
  es: "Separación de los cercos del ala superior."
note.transverse.cantilever:
  en: "With the top layer and the extra bars. $c$ is the cover; $omega_lim$ is the mechanical ratio up to which the bars yield, and $k$ places the compression."
  es: "Con la capa superior y el refuerzo. $c$ es el recubrimiento; $omega_lim$ es la cuantía mecánica hasta la que plastifican las barras, y $k$ sitúa la resultante de compresiones."
note.transverse.hogging:
  en: "With the top transverse bars."
  es: "Con la armadura transversal superior."
note.transverse.sagging:
  en: "With the bottom transverse bars."
  es: "Con la armadura transversal inferior."
note.transverse.longitudinal:
  en: "With the bottom longitudinal bars, inside the transverse ones. The slab's compression from the beam's bending is not counted."
  es: "Con la armadura longitudinal inferior, por dentro de la transversal. No se cuenta la compresión de la losa por la flexión de la viga."
note.transverse.web:
  en: "The worse of two limits: the area of one leg, for the flow and the moment ($a_m$), and the largest moment at which that leg yields. $c$ is the cover; $k$ places the compression."
  es: "El peor de dos límites: el área de una rama, para el flujo y el momento ($a_m$), y el mayor momento con el que esa rama plastifica. $c$ es el recubrimiento; $k$ sitúa la resultante de compresiones."
note.transverse.bottom_flange:
  en: "As for the web, with the code's share of the flange-shear steel $a_sf$."
  es: "Como en el alma, con la fracción de la armadura de rasante $a_sf$ que fija la norma."
note.transverse.top_flange:
  en: "The formwork hands half the slab's load $g$ and the construction load $q$ to the tip of an outstand $b$, which weighs $w$."
  es: "El encofrado entrega la mitad del peso de la losa $g$ y de la carga de obra $q$ al extremo de un vuelo $b$, de peso $w$."
note.fatigue.strands:
  en: "At the lowest layer. Any tension at the soffit, $y_c$ below the centroid, is taken to open a crack, which adds $Delta_sigma_p$."
  es: "En la capa inferior. Se supone que cualquier tracción en la fibra inferior, a $y_c$ del centro de gravedad, abre una fisura, que añade $Delta_sigma_p$."
note.fatigue.beam_bars:
  en: "As for the strands, at the same height."
  es: "Como en los torones, a la misma altura."
note.fatigue.links:
  en: "A cracked web, with struts steeper than at failure. The transverse moment adds $Delta_sigma_m$ on the straight leg."
  es: "Alma fisurada, con bielas más empinadas que en rotura. El momento transversal añade $Delta_sigma_m$ en la rama recta."
note.fatigue.slab_bars:
  en: "Cracked, elastic section; $m$ is the range of the moment."
  es: "Sección fisurada y elástica; $m$ es la variación del momento."
note.fatigue.concrete:
  en: "Between the least and the greatest compression of the fibre in one cycle."
  es: "Entre la menor y la mayor compresión de la fibra en un ciclo."
note.deflection.instantaneous:
  en: "$w_G$ is the elastic deflection of the permanent loads and the prestress, and $w_T$ that of a gradient of 1 K."
  es: "$w_G$ es la flecha elástica de las cargas permanentes y el pretensado, y $w_T$ la de un gradiente de 1 K."
note.deflection.deferred:
  en: "From the opening to the end of life: upwards with the least lasting load, or downwards with the creep of heavier finishes ($w_f$) and lasting traffic ($w_Q$)."
  es: "De la puesta en servicio a tiempo infinito: hacia arriba con la menor carga duradera, o hacia abajo con la fluencia del exceso de carga muerta ($w_f$) y de la sobrecarga cuasipermanente ($w_Q$)."
note.deflection.traffic:
  en: "The traffic code's own limit."
  es: "Límite propio de la norma de acciones."
note.handling.compression:
  en: "$k$ is the dynamic factor on the beam's weight."
  es: "$k$ es el coeficiente dinámico sobre el peso de la viga."
note.handling.tension:
  en: "Held to the mean tensile strength at release."
  es: "Se limita a la resistencia media a tracción en la transferencia."
note.handling.roll:
  en: "After Mast (1989). The lifting loops must stand high enough over the centre of gravity to keep the tilt under 0.2 rad. $z_0$ is the sideways sag under the whole weight, for a length $l$ hung with overhangs $a$; $e_i$ is the imperfection."
  es: "Según Mast (1989). Los puntos de izado deben quedar sobre el centro de gravedad a una altura que limite el giro a 0,2 rad. $z_0$ es la flecha lateral bajo todo el peso, para una longitud $l$ suspendida con vuelos $a$; $e_i$ es la imperfección."
note.handling.tipping:
  en: "On a lorry tilted by 0.12 rad, the weight, $y_g$ above the soffit, must fall within half the soffit's width."
  es: "Con el camión inclinado 0,12 rad, el peso, a $y_g$ del fondo, debe caer dentro de la mitad del ancho del ala inferior."
note.handling.weight:
  en: "With its diaphragms, against the project's limit for transport."
  es: "Con sus mamparos, frente al límite de transporte del proyecto."
note.handling.width:
  en: "Over the top flanges, against the project's limit for transport."
  es: "Entre bordes de las alas superiores, frente al límite de transporte del proyecto."
note.handling.height:
  en: "Against the project's limit for transport."
  es: "Frente al límite de transporte del proyecto."
note.handling.top_steel:
  en: "Should the top crack, the top flanges' bars $A_s$, and 200 MPa more in their strands $A_p$, hold the peak tension taken over the whole of both flanges."
  es: "Si la cara superior se fisura, las barras $A_s$ de las alas superiores, y 200 MPa más en sus torones $A_p$, resisten la tracción máxima extendida a ambas alas."
note.handling.twist:
  en: "The torque $t$ comes from the slab's eccentricity $e$, and from the crew and an uneven pour $q$ on the wider side $b$. Its bimoment $B$ adds to the bending stress $sigma_0$; $omega$ is the sectorial coordinate and $I_w$ the warping constant."
  es: "El torsor $t$ se debe a la excentricidad $e$ de la losa, y a los operarios y un vertido desigual $q$ en el lado más ancho $b$. Su bimomento $B$ se suma a la tensión de flexión $sigma_0$; $omega$ es la coordenada sectorial e $I_w$ el módulo de alabeo."
note.handling.overturning:
  en: "The weight $g$ of beam and slab holds the beam on its two bearings, $s$ apart."
  es: "El peso $g$ de viga y losa mantiene la viga sobre sus dos apoyos, separados $s$."
note.handling.flange_buckling:
  en: "Sideways, between ties $l$ apart or on the web of height $h_w$ as a spring $k$. $y$ is the flange's height over the centroid; $gamma$ allows for a flange that is not straight."
  es: "Lateral, entre tirantes separados $l$ o sobre el alma de altura $h_w$ como muelle $k$. $y$ es la altura del ala sobre el centro de gravedad; $gamma$ cubre su falta de rectitud."
note.handling.web_spreading:
  en: "Each sloping web carries half the slab's load $g$ and the construction load $q$ at its top, with no help from the ties."
  es: "Cada alma inclinada recibe en cabeza la mitad del peso de la losa $g$ y de la carga de obra $q$, sin ayuda de los tirantes."
note.handling.splitting:
  en: "Steel at 140 MPa for 4 % of the force that enters at the end (AASHTO LRFD 5.9.4.4.1), against the area provided."
  es: "Acero a 140 MPa para el 4 % de la fuerza que entra por el extremo (AASHTO LRFD 5.9.4.4.1), frente al área dispuesta."
note.detailing.grade:
  en: "The least strength for the exposure class, against the strength specified."
  es: "Resistencia mínima para la clase de exposición, frente a la especificada."
note.detailing.cover:
  en: "The cover that durability, the aggregate or the bar's diameter needs, against the cover provided."
  es: "Recubrimiento que exigen la durabilidad, el árido o el diámetro de la barra, frente al dispuesto."
note.detailing.outline:
  en: "Flanges, webs, haunches and plank seats must fit within the depth and the flanges' widths, and the top flanges must leave room for the inner mould to come out."
  es: "Alas, almas, cartelas y apoyos de prelosa deben caber en el canto y en el ancho de las alas, y las alas superiores deben dejar paso al molde interior."
note.detailing.beam_layout:
  en: "The beams must neither overlap nor stand out of the deck."
  es: "Las vigas no deben solaparse ni sobresalir del tablero."
note.detailing.strand_fit:
  en: "The strands of a layer against its places on the 50 mm grid, or the thickness that the layers need against the flange's."
  es: "Torones de una capa frente a sus posiciones en la retícula de 50 mm, o espesor que necesitan las capas frente al del ala."
note.detailing.strand_spacing:
  en: "The clear distance needed, against that provided."
  es: "Distancia libre necesaria, frente a la dispuesta."
note.detailing.bar_fit:
  en: "The clear distance, width or number of places that the bars need, against what there is."
  es: "Distancia libre, ancho o número de posiciones que necesitan las barras, frente a lo disponible."
note.detailing.web_fit:
  en: "Covers $c$, two legs, a skin bar and the gap $s$ through which concrete passes, against the web's thickness."
  es: "Recubrimientos $c$, dos ramas, una barra de piel y el hueco $s$ por el que pasa el hormigón, frente al espesor del alma."
note.detailing.slab_fit:
  en: "Covers $c$, the four layers and the gap $s$ between them, against the slab's thickness."
  es: "Recubrimientos $c$, las cuatro capas y el hueco $s$ entre ellas, frente al espesor de la losa."
note.detailing.least_steel:
  en: "The least area, against the area provided."
  es: "Área mínima, frente a la dispuesta."
note.detailing.greatest_steel:
  en: "The area provided, against the greatest allowed."
  es: "Área dispuesta, frente a la máxima admisible."
note.detailing.least_links:
  en: "The least area, against that of the four legs."
  es: "Área mínima, frente a la de las cuatro ramas."
note.detailing.spacing:
  en: "The spacing provided, against the widest allowed."
  es: "Separación dispuesta, frente a la máxima admisible."
note.detailing.link_slenderness:
  en: "The web's clear height, against $k$ diameters of its links."
  es: "Altura libre del alma, frente a $k$ diámetros de sus cercos."
note.detailing.anchorage:
  en: "The length that a link needs in the slab, or that a sleeved strand needs within half the beam, against the length there is."
  es: "Longitud que necesita un cerco en la losa, o un torón enfundado en media viga, frente a la disponible."
