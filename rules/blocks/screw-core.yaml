# The core of a screw, of diameter d_3, under the thrust Q and the torque M: its strength, buckling and whirling.
id: screw-core
reads: [M, Q, d, d_2, d_3, omega]

include:
  - block: machine-design

references:
  screw_makers:
    en: Thomson, THK and HSK. Technical pages on the buckling and critical speed of screws.
    ru: Thomson, THK и HSK. Технические страницы об устойчивости и критической частоте винтов.

groups:
  core: {en: The screw's core, ru: Стержень винта}

tables:
  ends:
    label: {en: Factors of the ends, ru: Коэффициенты закрепления концов}
    source: {note: {en: eigenvalues of a uniform beam, ru: собственные значения стержня постоянного сечения}}
    keys: [end_fixity]
    columns: [C, kappa]
    rows:
      - [fixed-free, 0.25, 1.8751]
      - [pinned-pinned, 1, 3.141593]
      - [fixed-pinned, 2.0457, 3.9266]
      - [fixed-fixed, 4, 4.7300]

inputs:
  screw_yield_strength:
    {symbol: sigma_y, kind: pressure, optional: true, above: 0 MPa, group: core, example: 350 MPa, usual: [20 MPa, 2500 MPa],
     label: {en: Yield strength of the screw, ru: Предел текучести винта}, synonyms: [yield strength, предел текучести]}
  loading:
    kind: choice
    default: compression
    group: core
    label: {en: The screw is in, ru: Винт работает на}
    choices:
      compression: {en: compression, ru: сжатие}
      tension: {en: tension, ru: растяжение}
  free_length:
    {symbol: l, kind: length, optional: true, above: 0 mm, group: core, example: 1 m, usual: [= d / 2, = 400 * d],
     label: {en: Longest free span as the nut travels, ru: Наибольшая свободная длина при ходе гайки}, synonyms: [length, длина винта]}
  end_fixity:
    kind: choice
    optional: true
    group: core
    example: pinned-pinned
    synonyms: [end conditions, ends, supports, опоры, закрепление]
    label: {en: Ends of that span, ru: Закрепление концов}
    choices:
      fixed-free: {en: fixed and free, ru: заделка и свободный конец}
      pinned-pinned: {en: both pinned, ru: два шарнира}
      fixed-pinned: {en: fixed and pinned, ru: заделка и шарнир}
      fixed-fixed: {en: both fixed, ru: две заделки}
  screw_elastic_modulus:
    {symbol: E, kind: modulus, default: 210 GPa, above: 0 GPa, group: core, usual: [1 GPa, 700 GPa],
     label: {en: Elastic modulus of the screw, ru: Модуль упругости винта}}
  screw_density:
    {symbol: rho, kind: density, default: 7850 kg/m^3, above: 0 kg/m^3, group: core, usual: [800 kg/m^3, 20000 kg/m^3],
     label: {en: Density of the screw, ru: Плотность винта}}
  required_static_safety:
    {symbol: s_y_min, kind: number, default: 1, at_least: 1, group: core, usual: [1, 10],
     label: {en: Required safety against yield, ru: Требуемый запас по текучести}}
  required_buckling_safety:
    {symbol: s_b_min, kind: number, default: 2, at_least: 1, group: core, usual: [1, 15],
     label: {en: Required safety against buckling, ru: Требуемый запас устойчивости}}

requires:
  - that: (given(l) and given(end_fixity)) or not (given(l) or given(end_fixity))
    input: end_fixity
    else: {en: Give free_length and end_fixity together., ru: Задайте free_length и end_fixity вместе.}

steps:
  core_area:
    {symbol: A, kind: area, formula: pi * d_3^2 / 4, source: {note: {en: geometry, ru: из геометрии}},
     label: {en: Section of the core, ru: Площадь сечения стержня}}
  axial_stress:
    {symbol: sigma, kind: pressure, formula: Q / A, source: budynas, label: {en: Axial stress, ru: Нормальное напряжение}}
  torsional_stress:
    {symbol: tau, kind: pressure, formula: 16 * M / (pi * d_3^3), source: budynas, label: {en: Torsional stress, ru: Напряжение кручения}}
  equivalent_stress:
    {symbol: sigma_e, kind: pressure, compare: true, formula: sqrt(sigma^2 + 3 * tau^2), source: budynas,
     label: {en: Equivalent stress, ru: Эквивалентное напряжение}}
  allowable_stress:
    {symbol: sigma_allow, kind: pressure, formula: sigma_y / s_y_min, source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Allowable stress, ru: Допускаемое напряжение}}
  static_safety:
    {symbol: s_y, kind: number, when: Q > 0, formula: sigma_y / sigma_e, source: *definition,
     label: {en: Safety against yield, ru: Запас по текучести}}
  euler_load:
    {symbol: Q_E, kind: force, when: &compressed loading == "compression", source: budynas,
     formula: ends.C(end_fixity) * pi^3 * E * d_3^4 / (64 * l^2), label: {en: Euler's load, ru: Эйлерова сила}}
  buckling_load:
    symbol: Q_cr
    kind: force
    compare: true
    when: *compressed
    label: {en: Buckling load, ru: Критическая сила}
    variants:
      - {when: Q_E <= sigma_y * A / 2, formula: Q_E, source: {ref: budynas, note: {en: Euler, ru: по Эйлеру}}}
      - {formula: sigma_y * A * (1 - sigma_y * A / (4 * Q_E)), source: {ref: budynas, note: {en: Johnson, ru: по Джонсону}}}
  allowable_thrust:
    {symbol: Q_allow, kind: force, formula: Q_cr / s_b_min, source: *definition,
     label: {en: Thrust allowed by buckling, ru: Допускаемая сила по устойчивости}}
  buckling_safety:
    {symbol: s_b, kind: number, when: Q > 0, formula: Q_cr / Q, source: *definition,
     label: {en: Safety against buckling, ru: Запас устойчивости}}
  bare_whirling_speed:
    {symbol: omega_0, kind: rotational_speed, aside: true, formula: (ends.kappa(end_fixity) / l)^2 * (d_3 / 4) * sqrt(E / rho),
     source: screw_makers, label: {en: Whirling speed of the bare core, ru: Критическая частота гладкого стержня}}
  whirling_speed:
    symbol: omega_cr
    kind: rotational_speed
    compare: true
    aside: true
    aside_unless: given(omega)
    label: {en: Whirling speed, ru: Критическая частота вращения}
    source: {note: {en: "derived here, with the thread's mass and the thrust", ru: собственный вывод с учётом массы резьбы и сжатия}}
    variants:
      - {method: classical, formula: omega_0, source: screw_makers}
      - {when: *compressed, formula: "omega_0 * (d_3 / d_2) * sqrt(max(0, 1 - Q / Q_E))"}
      - {formula: omega_0 * (d_3 / d_2)}
  allowable_rotation:
    {symbol: omega_allow, kind: rotational_speed, aside: true, when: given(omega), formula: 0.8 * omega_cr, source: screw_makers,
     label: {en: Speed allowed by whirling, ru: Допускаемая частота по биению}}

checks:
  static_safety: {that: sigma_e <= sigma_allow, label: {en: Strength of the core, ru: Прочность стержня}}
  buckling: {that: Q <= Q_allow, when: *compressed, label: {en: Buckling, ru: Устойчивость}}
  whirling: {that: omega <= omega_allow, level: optional, label: {en: Whirling, ru: Критическая частота}}

warnings:
  ideal_ends:
    when: end_fixity == "fixed-pinned" or end_fixity == "fixed-fixed"
    text:
      en: The ends are taken as ideally fixed, which real ones never are. Shigley advises C ≤ 1.2. Unless the supports are very stiff, check it as pinned-pinned.
      ru: Заделка принята идеальной, какой она не бывает. Shigley советует C ≤ 1,2. Если опоры не очень жёсткие, проверьте винт как pinned-pinned.

not_checked:
  whirling: {en: whirling, ru: критическая частота}
