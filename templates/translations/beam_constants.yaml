constant.strand_poor_bond_factor:
  en: Factor on the bond of strands near the top of the beam
  es: Factor de adherencia de los torones próximos a la cara superior de la viga
constant.strand_bond_ratio:
  en: Bond strength of strand over that of ribbed bar
  es: Relación entre la adherencia del torón y la de la barra corrugada
constant.strand_design_strain:
  en: Strain limit of the strands on the inclined branch
  es: Deformación límite de los torones en la rama inclinada
constant.strand_ultimate_strain:
  en: Strain of the strands at their tensile strength
  es: Deformación de los torones bajo carga máxima
