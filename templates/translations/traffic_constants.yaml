constant.psi0_thermal:
  en: Combination factor of the thermal action
  es: Coeficiente ψ0 de la acción térmica
constant.psi2_thermal:
  en: Quasi-permanent factor of the thermal action
  es: Coeficiente ψ2 de la acción térmica
constant.temperature_profile_factor:
  en: Factor on the non-linear temperature profile
  es: Factor del perfil térmico no lineal
constant.bounding_kerb_m:
  en: Height of a kerb that bounds the carriageway
  es: Altura del bordillo que limita la plataforma
constant.joint_reach_m:
  en: Distance from an expansion joint over which its factor acts
  es: Distancia a la junta de dilatación en la que actúa su coeficiente
constant.accidental_axle_kn:
  en: Accidental axle on a footway
  es: Eje accidental sobre la acera
constant.kerb_impact_kn:
  en: Force of an impact on a kerb
  es: Fuerza del impacto contra el bordillo
constant.kerb_impact_drop_m:
  en: Depth of an impact below the top of the kerb
  es: Distancia del impacto a la coronación del bordillo
constant.barrier_class_a_kn:
  en: Force of an impact on a barrier of class A
  es: Fuerza del impacto contra un pretil de clase A
constant.barrier_class_b_kn:
  en: Force of an impact on a barrier of class B
  es: Fuerza del impacto contra un pretil de clase B
constant.barrier_class_c_kn:
  en: Force of an impact on a barrier of class C
  es: Fuerza del impacto contra un pretil de clase C
constant.barrier_class_d_kn:
  en: Force of an impact on a barrier of class D
  es: Fuerza del impacto contra un pretil de clase D
constant.barrier_impact_height_m:
  en: Height of an impact on a barrier above the road or footway
  es: Altura del impacto contra el pretil sobre la calzada o la acera
constant.impact_length_m:
  en: Length over which an impact acts
  es: Longitud sobre la que actúa el impacto
constant.impact_axle_kn:
  en: Axle that accompanies an impact
  es: Eje que acompaña al impacto
constant.local_kerb_clearance_m:
  en: Least distance from the centre of a tandem's wheel to the kerb, for the slab
  es: Distancia mínima del centro de una rueda del vehículo pesado al bordillo, para la losa
constant.slab_restraint_factor:
  en: Factor kc on the least crack steel of a slab that the beams restrain
  es: Coeficiente kc de la armadura mínima de fisuración de una losa coaccionada por las vigas
constant.corner_bars_skew_deg:
  en: Skew above which an acute corner of the slab has diagonal bars
  es: Esviaje a partir del cual la esquina aguda de la losa lleva armadura diagonal
constant.panel_axle_share:
  en: Share of the fatigue vehicle's moment across a wide panel that one of its axles stands for
  es: Parte del momento del vehículo de fatiga en un vano ancho de losa que se atribuye a uno de sus ejes
constant.impact_spread_ratio:
  en: Length that carries an impact at a cantilever's root, over its distance from there
  es: Longitud que resiste un impacto en el arranque del voladizo, dividida por su distancia a él
