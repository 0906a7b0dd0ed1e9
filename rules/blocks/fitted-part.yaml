# The material and the surface of the hub or the shaft of `interference-fit`, and its safety under the stress sigma_n.
id: fitted-part
parameters: [sigma_n, s_min]
reads: []

groups:
  part: {en: Material and surface, ru: Материал и поверхность}

inputs:
  yield_strength:
    {symbol: sigma_y, kind: pressure, optional: true, above: 0 MPa, group: part, example: 350 MPa, usual: [10 MPa, 2500 MPa],
     label: {en: Yield strength, ru: Предел текучести}}
  roughness:
    {symbol: Rz, kind: length, unit: µm, default: 0 µm, at_least: 0 µm, group: part, usual: [0.1 µm, 100 µm],
     label: {en: "Roughness Rz, not Ra", ru: "Шероховатость Rz, а не Ra"}}
  elastic_modulus:
    {symbol: E, kind: modulus, default: 210 GPa, above: 0 GPa, group: part, usual: [1 GPa, 700 GPa],
     label: {en: Elastic modulus, ru: Модуль упругости}}
  poisson_ratio:
    {symbol: nu, kind: number, default: 0.3, at_least: 0, at_most: 0.5, group: part, usual: [0.05, 0.5],
     label: {en: Poisson's ratio, ru: Коэффициент Пуассона}}
  density:
    {symbol: rho, kind: density, default: 7850 kg/m^3, above: 0 kg/m^3, group: part, usual: [800 kg/m^3, 20000 kg/m^3],
     label: {en: Density, ru: Плотность}}
  expansion:
    {symbol: alpha, kind: per_temperature, optional: true, above: 0 1/K, group: part, example: 11.5e-6 1/K, usual: [5e-7 1/K, 2.5e-4 1/K],
     label: {en: Coefficient of expansion, ru: Коэффициент линейного расширения}}

steps:
  safety:
    {symbol: s_y, kind: number, when: sigma_n > 0, formula: sigma_y / sigma_n, source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Safety against yield, ru: Запас по текучести}}
  allowable_stress:
    {symbol: sigma_allow, kind: pressure, formula: sigma_y / s_min, source: *definition, label: {en: Allowable stress, ru: Допускаемое напряжение}}

checks:
  yield: {that: sigma_n <= sigma_allow, label: {en: Yield, ru: Текучесть}}
