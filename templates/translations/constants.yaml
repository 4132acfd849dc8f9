# What each overridable constant of the concrete codes and traffic models means.
constant.gamma_c:
  en: Partial factor for concrete
  es: Coeficiente parcial del hormigón
constant.gamma_s:
  en: Partial factor for bars and strand
  es: Coeficiente parcial del acero pasivo y activo
constant.alpha_cc:
  en: Long-term factor on the compressive strength
  es: Coeficiente de cansancio del hormigón en compresión
constant.alpha_ct:
  en: Long-term factor on the tensile strength
  es: Coeficiente de cansancio del hormigón en tracción
constant.strand_modulus:
  en: Modulus of the strand
  es: Módulo de elasticidad de los torones
constant.tension_strain_limit:
  en: Largest strain added to the tension steel at failure
  es: Alargamiento máximo de la armadura traccionada en rotura
constant.outstand_span_share:
  en: Effective slab outstand, over the span
  es: Ancho eficaz de cada ala, respecto a la luz
constant.relaxation_1000_h_pct:
  en: Relaxation of the strand at 1000 hours
  es: Relajación de los torones a 1000 horas
constant.jacking_strength_share:
  en: Jacking stress, over the tensile strength
  es: Tensión de tesado, respecto a la carga unitaria máxima
constant.jacking_yield_share:
  en: Jacking stress, over the proof stress
  es: Tensión de tesado, respecto al límite elástico
constant.released_strength_share:
  en: Strand stress after release, over the tensile strength
  es: Tensión tras la transferencia, respecto a la carga unitaria máxima
constant.released_yield_share:
  en: Strand stress after release, over the proof stress
  es: Tensión tras la transferencia, respecto al límite elástico
constant.ageing_coefficient:
  en: Ageing coefficient in the long-term loss
  es: Coeficiente de envejecimiento en las pérdidas diferidas
constant.relaxation_share:
  en: Share of the relaxation in the long-term loss
  es: Fracción de la relajación en las pérdidas diferidas
constant.heat_loss_factor:
  en: Factor on the thermal loss of heat curing
  es: Coeficiente de la pérdida por curado térmico
constant.prestress_lower:
  en: Lower service factor on the prestress
  es: Coeficiente inferior del pretensado en servicio
constant.prestress_upper:
  en: Upper service factor on the prestress
  es: Coeficiente superior del pretensado en servicio
constant.release_compression_share:
  en: Compression at release, over the strength at that age
  es: Compresión en la transferencia, respecto a la resistencia a esa edad
constant.compression_share:
  en: Compression under the characteristic combination, over fck
  es: Compresión en combinación característica, respecto a fck
constant.sustained_compression_share:
  en: Compression under the quasi-permanent combination, over fck
  es: Compresión en combinación cuasipermanente, respecto a fck
constant.bar_stress_share:
  en: Service stress of the bars, over fyk
  es: Tensión de la armadura pasiva en servicio, respecto a fyk
constant.strand_stress_share:
  en: Service stress of the strand, over its tensile strength
  es: Tensión de los torones en servicio, respecto a la carga unitaria máxima
constant.beam_crack_mm:
  en: Crack width limit of the beam
  es: Abertura máxima de fisura en la viga
constant.slab_crack_mm:
  en: "Crack width limit of the slab (0: by exposure class)"
  es: "Abertura máxima de fisura en la losa (0: según la clase de exposición)"
constant.decompression_margin_mm:
  en: Concrete that stays compressed beyond the strands
  es: Hormigón que permanece comprimido más allá de los torones
constant.crack_cover_factor:
  en: Factor k3 on the cover in the crack spacing
  es: Coeficiente k3 del recubrimiento en la separación de fisuras
constant.crack_bar_factor:
  en: Factor k4 on the bar size in the crack spacing
  es: Coeficiente k4 del diámetro en la separación de fisuras
constant.cot_theta_max:
  en: Largest cot θ of the web struts
  es: Valor máximo de cot θ en las bielas del alma
constant.strut_strength_factor:
  en: Leading factor of ν, for concrete cracked in shear
  es: Coeficiente de ν, para hormigón fisurado por cortante
constant.link_extension:
  en: Run of a link zone past its need, over the depth
  es: Prolongación de cada zona de cercos, respecto al canto
constant.slab_shear_numerator:
  en: Factor over γc in the shear resistance without links
  es: Coeficiente sobre γc del cortante resistido sin cercos
constant.least_shear_numerator:
  en: Factor over γc in the least shear resistance without links
  es: Coeficiente sobre γc del cortante mínimo resistido sin cercos
constant.least_shear_factor:
  en: Factor of the least shear resistance without links
  es: Coeficiente del cortante mínimo resistido sin cercos
constant.punching_crushing_share:
  en: Stress at the edge of a wheel, over the strut strength
  es: Tensión en el borde de la rueda, respecto a la resistencia de las bielas
constant.flange_shear_share:
  en: Share of the flange-shear steel added to the bending steel
  es: Fracción de la armadura de rasante que se suma a la de flexión
constant.tension_flange_strength_share:
  en: Strut strength in a tension flange, over fcd
  es: Resistencia de las bielas en un ala traccionada, respecto a fcd
constant.compression_flange_cot_theta:
  en: cot θ of the struts in a compression flange
  es: cot θ de las bielas en un ala comprimida
constant.tension_flange_cot_theta:
  en: cot θ of the struts in a tension flange
  es: cot θ de las bielas en un ala traccionada
constant.torsion_strut_factor:
  en: Factor α on the struts in torsion
  es: Coeficiente α de las bielas en torsión
constant.joint_cohesion:
  en: Cohesion factor of the rough joint
  es: Coeficiente de cohesión de la junta rugosa
constant.joint_dynamic_share:
  en: Share of the joint's cohesion kept under traffic
  es: Fracción de la cohesión de la junta que se conserva con tráfico
constant.joint_friction:
  en: Friction factor of the joint
  es: Coeficiente de rozamiento de la junta
constant.joint_friction_alone:
  en: Friction factor of the joint once cohesion is lost
  es: Coeficiente de rozamiento de la junta, perdida la cohesión
constant.gamma_fatigue_load:
  en: Partial factor on the fatigue load
  es: Coeficiente parcial de la carga de fatiga
constant.gamma_s_fatigue:
  en: Partial factor for steel in fatigue
  es: Coeficiente parcial del acero en fatiga
constant.bar_fatigue_mpa:
  en: Fatigue stress range of straight bars
  es: Límite de fatiga de las barras rectas
constant.strand_fatigue_mpa:
  en: Fatigue stress range of the strand
  es: Límite de fatiga de los torones
constant.link_bend_factor:
  en: Fatigue range of links, over that of straight bars
  es: Límite de fatiga de los cercos, respecto al de las barras rectas
constant.concrete_fatigue_share:
  en: Fatigue limit of the concrete, over fck
  es: Límite de fatiga del hormigón, respecto a fck
constant.concrete_fatigue_factor:
  en: Factor k1 of the concrete's fatigue strength
  es: Coeficiente k1 de la resistencia a fatiga del hormigón
constant.fatigue_axle_factor:
  en: Factor on the axles of the fatigue vehicle
  es: Coeficiente de los ejes del vehículo de fatiga
constant.fatigue_surface_factor:
  en: Impact factor for the roughness of the road
  es: Coeficiente de impacto por rugosidad del pavimento
constant.fatigue_lambda_1:
  en: Damage factor λ1, for the member and its span
  es: Coeficiente de daño λ1, según el elemento y su luz
constant.fatigue_lorries_millions:
  en: Lorries a year in the slow lane, in millions
  es: Vehículos pesados al año en el carril lento, en millones
constant.fatigue_traffic_mix:
  en: Factor for the kind of traffic
  es: Coeficiente según el tipo de tráfico
constant.fatigue_life_years:
  en: Design life in fatigue, in years
  es: Vida útil a fatiga, en años
constant.fatigue_lambda_4:
  en: Damage factor λ4, for lorries in other lanes
  es: Coeficiente de daño λ4, por vehículos pesados en otros carriles
constant.least_beam_fck:
  en: "Least grade of the beam (0: by exposure class)"
  es: "Resistencia mínima de la viga (0: según la clase de exposición)"
constant.least_slab_fck:
  en: "Least grade of the slab (0: by exposure class)"
  es: "Resistencia mínima de la losa (0: según la clase de exposición)"
constant.least_beam_cover_mm:
  en: "Least cover of the beam's bars (0: by exposure class)"
  es: "Recubrimiento mínimo en la viga (0: según la clase de exposición)"
constant.least_strand_cover_mm:
  en: "Least cover of the strands (0: by exposure class)"
  es: "Recubrimiento mínimo de los torones (0: según la clase de exposición)"
constant.least_slab_cover_mm:
  en: "Least cover in the slab (0: by exposure class)"
  es: "Recubrimiento mínimo en la losa (0: según la clase de exposición)"
constant.precast_cover_margin_mm:
  en: Cover margin in precast concrete
  es: Margen de recubrimiento en hormigón prefabricado
constant.in_situ_cover_margin_mm:
  en: Cover margin in concrete cast in place
  es: Margen de recubrimiento en hormigón in situ
constant.beam_steel_ratio:
  en: Least bars and strands in the tension flange, over the beam's area
  es: Cuantía geométrica mínima del ala traccionada de la viga
constant.slab_steel_ratio:
  en: Least steel ratio in each face of the slab
  es: Cuantía geométrica mínima en cada cara de la losa
constant.skin_steel_ratio:
  en: Least longitudinal steel ratio in a web
  es: Cuantía mínima de armadura de piel en un alma
constant.secondary_steel_share:
  en: Least longitudinal steel in the slab, over the transverse steel
  es: Armadura mínima de reparto en la losa, respecto a la transversal
constant.greatest_steel_ratio:
  en: Greatest steel ratio
  es: Cuantía geométrica máxima
constant.least_links_factor:
  en: Factor of the least ratio of links
  es: Coeficiente de la cuantía mínima de cercos
constant.link_spacing_share:
  en: Widest spacing of links, over the effective depth
  es: Separación máxima de cercos, respecto al canto útil
constant.bar_spacing_thicknesses:
  en: Widest spacing of bars, over the thickness
  es: Separación máxima de barras, respecto al espesor
constant.bar_spacing_mm:
  en: Widest spacing of bars
  es: Separación máxima de barras
constant.aggregate_clearance_mm:
  en: Clear spacing beyond the aggregate size
  es: Distancia libre adicional al tamaño máximo del árido
constant.dynamic_anchorage_diameters:
  en: Diameters added to an anchorage under dynamic load
  es: Diámetros que se añaden al anclaje por efectos dinámicos
constant.lap_factor:
  en: Lap length, over the anchorage length
  es: Longitud de solapo, respecto a la de anclaje
constant.gamma_permanent:
  en: Partial factor on permanent loads
  es: Coeficiente parcial de las cargas permanentes
constant.gamma_traffic:
  en: Partial factor on traffic
  es: Coeficiente parcial de la sobrecarga de uso
constant.gamma_construction:
  en: Partial factor on construction loads
  es: Coeficiente parcial de las sobrecargas de construcción
constant.psi1_vehicle:
  en: Frequent factor of the heavy vehicles
  es: Coeficiente ψ1 de los vehículos pesados
constant.psi1_uniform:
  en: Frequent factor of the uniform load
  es: Coeficiente ψ1 de la sobrecarga uniforme
constant.psi2_vehicle:
  en: Quasi-permanent factor of the heavy vehicles
  es: Coeficiente ψ2 de los vehículos pesados
constant.psi2_uniform:
  en: Quasi-permanent factor of the uniform load
  es: Coeficiente ψ2 de la sobrecarga uniforme
constant.psi1_thermal:
  en: Frequent factor of the thermal action
  es: Coeficiente ψ1 de la acción térmica
constant.pavement_lower:
  en: Lower value of the pavement, over the nominal one
  es: Valor inferior del pavimento, respecto al nominal
constant.pavement_upper:
  en: Upper value of the pavement, over the nominal one
  es: Valor superior del pavimento, respecto al nominal
constant.services_lower:
  en: Lower value of the services, over the nominal one
  es: Valor inferior de los servicios, respecto al nominal
constant.services_upper:
  en: Upper value of the services, over the nominal one
  es: Valor superior de los servicios, respecto al nominal
constant.pavement_weight_kn_m3:
  en: Unit weight of the pavement
  es: Peso específico del pavimento
constant.concrete_weight_kn_m3:
  en: Unit weight of reinforced concrete
  es: Peso específico del hormigón armado
constant.top_warmer_k:
  en: Temperature difference, top warmer
  es: Diferencia de temperatura, cara superior más caliente
constant.top_colder_k:
  en: Temperature difference, top colder
  es: Diferencia de temperatura, cara superior más fría
constant.joint_fatigue_factor:
  en: Factor on the fatigue vehicle near an expansion joint
  es: Coeficiente del vehículo de fatiga cerca de una junta de dilatación
constant.uniform_kn_m2:
  en: Uniform load on the carriageway
  es: Sobrecarga uniforme en la plataforma
constant.footway_kn_m2:
  en: Footway load, together with traffic
  es: Sobrecarga en aceras, concomitante con el tráfico
constant.footway_alone_kn_m2:
  en: Footway load, without traffic
  es: Sobrecarga en aceras, sin tráfico
constant.vehicle_kn:
  en: Weight of the heavy vehicle
  es: Peso del vehículo pesado
constant.axle_spacing_m:
  en: Distance between axles
  es: Distancia entre ejes
constant.wheel_gauge_m:
  en: Distance between the wheels of an axle
  es: Distancia entre las ruedas de un eje
constant.contact_along_m:
  en: Wheel contact along the road
  es: Huella de la rueda en sentido longitudinal
constant.contact_across_m:
  en: Wheel contact across the road
  es: Huella de la rueda en sentido transversal
constant.kerb_clearance_m:
  en: Least distance from a wheel's centre to the kerb
  es: Distancia mínima del centro de la rueda al bordillo
constant.vehicle_pitch_m:
  en: Least distance between the axes of two vehicles
  es: Distancia transversal mínima entre los centros de dos vehículos
constant.one_vehicle_width_m:
  en: Widest carriageway with one heavy vehicle
  es: Anchura máxima de plataforma con un solo vehículo pesado
constant.fatigue_vehicle_kn:
  en: Weight of the fatigue vehicle
  es: Peso del vehículo de fatiga
constant.fatigue_impact:
  en: Impact factor on the fatigue vehicle
  es: Coeficiente de impacto del vehículo de fatiga
constant.fatigue_axle_kn:
  en: Axle load of the fatigue vehicle
  es: Carga por eje del vehículo de fatiga
constant.alpha_tandem_1:
  en: Adjustment factor of the tandem in lane 1
  es: Coeficiente de ajuste del vehículo pesado del carril 1
constant.alpha_tandem_2:
  en: Adjustment factor of the tandem in lane 2
  es: Coeficiente de ajuste del vehículo pesado del carril 2
constant.alpha_tandem_3:
  en: Adjustment factor of the tandem in lane 3
  es: Coeficiente de ajuste del vehículo pesado del carril 3
constant.alpha_uniform_1:
  en: Adjustment factor of the uniform load in lane 1
  es: Coeficiente de ajuste de la sobrecarga uniforme del carril 1
constant.alpha_uniform_other:
  en: Adjustment factor of the uniform load elsewhere
  es: Coeficiente de ajuste de la sobrecarga uniforme restante
constant.local_wheel_gap_m:
  en: Least distance between the wheels of two tandems, for the slab
  es: Distancia mínima entre ruedas de dos vehículos, para la losa
constant.single_axle_kn:
  en: Single axle of load model 2
  es: Eje único del modelo de carga 2
constant.road_deflection_ratio:
  en: Span over the deflection under frequent traffic
  es: Relación luz/flecha con la sobrecarga frecuente
constant.footway_deflection_ratio:
  en: Span over the deflection under frequent traffic, with footways
  es: Relación luz/flecha con la sobrecarga frecuente, con aceras
constant.gamma_c_accidental:
  en: Partial factor for concrete in an accidental situation
  es: Coeficiente parcial del hormigón en situación accidental
constant.gamma_s_accidental:
  en: Partial factor for steel in an accidental situation
  es: Coeficiente parcial del acero en situación accidental
constant.unmarked_strength_share:
  en: Strand stress after release without quality marks, over the tensile strength
  es: Tensión tras la transferencia sin distintivo de calidad, respecto a la carga unitaria máxima
constant.unmarked_yield_share:
  en: Strand stress after release without quality marks, over the proof stress
  es: Tensión tras la transferencia sin distintivo de calidad, respecto al límite elástico
constant.edge_punching_factor:
  en: Factor on a punching load beside a free edge
  es: Coeficiente de excentricidad en punzonamiento junto a un borde libre
constant.punching_links_gain:
  en: Largest punching resistance with links, over that without
  es: Resistencia máxima a punzonamiento con cercos, respecto a la resistencia sin ellos
constant.least_linked_slab_mm:
  en: Least thickness of a slab with links
  es: Canto mínimo de una losa con armadura de cortante
constant.concrete_endurance_slope:
  en: Slope of the concrete's endurance curve in the damage summation
  es: Pendiente de la curva de fatiga del hormigón en la suma de daños
constant.web_cracking_share:
  en: Share of the tensile strength up to which a web is uncracked and free of fatigue; 0 checks every web
  es: Fracción de la resistencia a tracción hasta la que el alma no fisura ni sufre fatiga; con 0 se comprueba siempre
constant.flange_bending_share:
  en: Share of the depth compressed by transverse bending that a flange's struts lose
  es: Fracción del canto comprimido por la flexión transversal que pierden las bielas del ala
constant.unreinforced_flange_share:
  en: Flange shear stress that needs no steel of its own, over the design tensile strength
  es: Tensión rasante que no requiere armadura propia, respecto a la resistencia de cálculo a tracción
