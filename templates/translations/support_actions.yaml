# The constants of codes/traffic/supports.py.
constant.gamma_stabilising: {en: "Equilibrium: factor on permanent loads that stabilise", es: "Equilibrio: coeficiente de las cargas permanentes estabilizadoras"}
constant.gamma_destabilising: {en: "Equilibrium: factor on permanent loads that lift", es: "Equilibrio: coeficiente de las cargas permanentes desestabilizadoras"}
constant.gamma_wind: {en: "Partial factor on wind", es: "Coeficiente parcial del viento"}
constant.gamma_thermal: {en: "Partial factor on temperature", es: "Coeficiente parcial de la acción térmica"}
constant.psi0_wind: {en: "Combination factor of wind", es: "Factor de combinación del viento"}
constant.braking_kn: {en: "Braking force, fixed part", es: "Frenado, parte fija"}
constant.braking_kn_m: {en: "Braking force per metre of span", es: "Frenado por metro de luz"}
constant.braking_least_kn: {en: "Least braking force", es: "Frenado mínimo"}
constant.braking_greatest_kn: {en: "Greatest braking force", es: "Frenado máximo"}
constant.wind_return_factor: {en: "Wind speed of 100 years over that of 50", es: "Velocidad del viento de 100 años entre la de 50"}
constant.wind_traffic_height_m: {en: "Height that traffic shows to the wind", es: "Altura del tráfico expuesta al viento"}
constant.wind_lift_coefficient: {en: "Vertical force coefficient of the wind", es: "Coeficiente de fuerza vertical del viento"}
constant.wind_lift_span_m: {en: "Span from which the wind also lifts", es: "Luz a partir de la cual actúa el viento vertical"}
constant.wind_lift_height_m: {en: "Height from which the wind also lifts", es: "Altura a partir de la cual actúa el viento vertical"}
constant.setting_temperature_c: {en: "Temperature at which the bearings are set", es: "Temperatura de colocación de los apoyos"}
constant.setting_temperature_margin_k: {en: "Margin on the range that moves the bearings", es: "Margen de la carrera térmica de los apoyos"}
constant.pad_strain_limit: {en: "Limit on the sum of a pad's strains", es: "Límite de la suma de distorsiones del neopreno"}
constant.pad_shear_strain_limit: {en: "Limit on a pad's strain from movement", es: "Límite de la distorsión por desplazamiento"}
constant.pad_loading_factor: {en: "Factor on a pad's strains for the type of loading", es: "Factor de tipo de carga del neopreno"}
constant.pad_friction_factor: {en: "Friction factor of a pad: 0.6 on concrete, 0.2 otherwise", es: "Factor de rozamiento del neopreno: 0,6 sobre hormigón, 0,2 en otro caso"}
constant.pad_least_pressure_mpa: {en: "Least permanent pressure on a pad held by friction", es: "Presión permanente mínima de un neopreno sin anclar"}
constant.pad_setting_error_mrad: {en: "Error in a pad's setting, on a levelled mortar bed", es: "Error de colocación del neopreno, sobre cama de mortero nivelada"}
constant.psi0_vehicle: {en: "Combination factor of the heavy vehicles", es: "Factor de combinación de los vehículos pesados"}
constant.psi0_uniform: {en: "Combination factor of the uniform load", es: "Factor de combinación de la sobrecarga uniforme"}
