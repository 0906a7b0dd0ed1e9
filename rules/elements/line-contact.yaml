id: line-contact
version: 1.2.0
later_names: [binding_case_depth, core_shear, crown, poisson_ratio_defaulted, taken_as_steel]
title: {en: Cylinders in line contact, ru: Линейный контакт цилиндров}
family: {en: Wheels and contacts, ru: Колёса и контакт}
summary:
  en: Contact stress and the stresses below the surface of a roller, a crane wheel or a cam follower, of two materials.
  ru: Контактное напряжение и напряжения под поверхностью ролика, кранового колеса или толкателя кулачка из двух материалов.
material_kinds: [contact]

include:
  - {block: two-bodies, with: {limit_2: p_2_allow}}
  - {block: subsurface, last: true, with: {p_n: p_0, b_n: b, k_n: 0, b_r: b, beta_r: 0, t_n: t_r}}
  - {block: bare-core, last: true, with: {tau_n: tau_max}}

inputs:
  load:
    {symbol: F, kind: force, at_least: 0 N, label: {en: Normal load, ru: Нормальная нагрузка},
     synonyms: [force, reaction, weight, wheel load, P, Q, сила, усилие, реакция, вес],
     usual: ["= 2e-7 * E_1 * min(R, R_1) * l", = 0.1 * E_1 * R_1 * l]}
  length:
    {symbol: l, kind: length, above: 0 mm, label: {en: "Loaded length, less chamfers", ru: Рабочая длина без фасок},
     synonyms: [width, ширина, B, L, face width], usual: [= R_1 / 200, = 200 * R_1]}
  radius:
    {symbol: R_1, kind: length, above: 0 mm, label: {en: Radius of the roller, ru: Радиус ролика}, usual: [0.2 mm, 5 m]}
  allowable_line_stress:
    {symbol: p_allow, kind: pressure, optional: true, above: 0 MPa, safe_end: min, example: 800 MPa,
     label: {en: Allowable stress in line contact, ru: Допускаемое напряжение при линейном контакте},
     synonyms: [allowable contact stress, stress limit, допускаемое контактное напряжение], usual: [1 MPa, 10000 MPa]}
  counter_allowable_line_stress:
    {symbol: p_2_allow, kind: pressure, optional: true, above: 0 MPa, safe_end: min, group: counter, example: 600 MPa,
     label: {en: Allowable stress of the other body, ru: Допускаемое напряжение второго тела}, usual: [1 MPa, 10000 MPa]}

methods:
  classical:
    title: {en: handbook factors below the surface, ru: справочные коэффициенты под поверхностью}
  refined:
    title: {en: the exact field below the surface, ru: точное поле напряжений под поверхностью}

steps:
  relative_radius:
    symbol: R
    kind: length
    label: {en: Relative radius, ru: Приведённый радиус}
    source: &geometry {note: {en: geometry, ru: из геометрии}}
    variants:
      - {when: not given(R_2), formula: R_1}
      - {when: counter_shape == "concave", formula: R_1 * R_2 / (R_2 - R_1)}
      - {formula: R_1 * R_2 / (R_1 + R_2)}
  half_width:
    symbol: b
    kind: length
    label: {en: Half-width of the contact, ru: Полуширина полоски контакта}
    formula: sqrt(4 * k_F * F * R / (pi * l * E_star))
    source: &hertz {note: {en: Hertz, ru: по Герцу}}
  contact_stress:
    symbol: p_0
    kind: pressure
    compare: true
    label: &stress {en: Contact stress, ru: Контактное напряжение}
    source: *hertz
    variants:
      - {when: b == 0, formula: 0 MPa, source: {note: {en: no load, ru: нагрузки нет}}}
      - {formula: 2 * k_F * F / (pi * b * l)}
  stress_limit:
    symbol: p_lim
    kind: pressure
    aside: true
    label: {en: Allowable stress of the weaker body, ru: Допускаемое напряжение более слабого тела}
    source: {note: {en: the lower limit, ru: меньший из пределов}}
    variants:
      # The roller's material says nothing of what the other one bears.
      - {when: given(p_2_allow) or (given(counter_material) and from_material(p_allow)), formula: "min(p_allow, p_2_allow)"}
      - {formula: p_allow}
  allowable_load:
    symbol: F_allow
    kind: force
    compare: true
    label: {en: Allowable load, ru: Допускаемая нагрузка}
    source: *hertz
    variants:
      - {when: F == 0, absent: {en: It is scaled from a load above zero., ru: Величина пересчитывается от ненулевой нагрузки.}}
      - {formula: F * (p_lim / p_0)^2}

checks:
  contact_stress: {that: p_0 <= p_lim, label: *stress}
  contact_size:
    that: b <= R_1
    every_basis: true
    label: {en: Size of the contact, ru: Размер полоски контакта}
    else:
      en: The contact is wider than the roller, so the stress found is too low. Check a pin in a bush by the rule journal-bearing.
      ru: Полоска шире ролика, поэтому найденное напряжение занижено. Палец во втулке проверяйте по правилу journal-bearing.

warnings:
  wide_contact:
    when: b > 0.1 * R_1 or b > 0.1 * l or b > 0.1 * R_2
    text:
      en: The half-width is more than a tenth of a radius or of the length. Hertz's solution is then rough, and may be too low.
      ru: Полуширина больше десятой доли радиуса или длины. Решение Герца при этом грубое и может быть занижено.

not_checked:
  edge_stress: {en: peaks at the ends and from misalignment, ru: пики напряжений у торцов и при перекосе}
  crown: {en: a crown (see point-contact), ru: бочкообразность (см. point-contact)}

assumptions:
  - en: The bodies are smooth, elastic and parallel. A crowned wheel or rail makes an ellipse, to which this does not apply.
    ru: Тела гладкие, упругие, их оси параллельны. Бочкообразное колесо или скруглённый рельс дают эллипс, и расчёт к ним неприменим.
  - en: For a cam, the load is the force normal to the profile, and the other body's radius is that of the profile at the contact.
    ru: Для кулачка нагрузка — сила по нормали к профилю, а радиус второго тела — радиус кривизны профиля в точке контакта.

sketch:
  let:
    half: min(1.2 * R_1, 0.9 * R_2)
    side: 1.7 * R_1
  shapes:
    - {draw: rectangle, at: [-1.2 * R_1, -0.3 * R_1, 1.2 * R_1, 0], style: hatched, when: not given(R_2)}
    - draw: sector
      at: [0, -R_2, R_2 - 0.25 * half, R_2, 90 deg - asin(half / R_2), 90 deg + asin(half / R_2)]
      style: hatched
      when: counter_shape != "concave"
    - draw: sector
      at: [0, R_2, R_2, R_2 + 0.25 * half, -90 deg - asin(half / R_2), -90 deg + asin(half / R_2)]
      style: hatched
      when: counter_shape == "concave"
    - {draw: circle, at: [0, R_1, R_1]}
    - {draw: line, at: [0, -0.4 * R_1, 0, 2 * R_1], style: axis}
    - {draw: arrow, at: [0, 2 * R_1, -90 deg], label: load}
    - {draw: leader, at: [-R_1 * cos(45 deg), R_1 + R_1 * sin(45 deg), 135 deg], label: radius}
    - {draw: leader, at: [-half, sqrt(R_2^2 - half^2) - R_2, -150 deg], label: counter_radius, when: counter_shape != "concave"}
    - {draw: leader, at: [-half, R_2 - sqrt(R_2^2 - half^2), 150 deg], label: counter_radius, when: counter_shape == "concave"}
    - {draw: rectangle, at: [side, 0, side + l, 2 * R_1]}
    - {draw: line, at: [side - 0.1 * R_1, R_1, side + l + 0.1 * R_1, R_1], style: axis}
    - {draw: line, at: [side, 0, side + l, 0], style: bold}
    - {draw: dimension, at: [side, 0, side + l, 0], offset: -7, label: length}

charts:
  - title: {en: Stress and width against the load, ru: Напряжение и ширина в зависимости от нагрузки}
    when: F > 0
    vary: load
    from: 0.2 * F
    to: 2 * F
    show:
      - {value: contact_stress, limit: p_lim}
      - {value: half_width}

starter:
  inputs: {load: 20 kN, length: 30 mm, radius: 100 mm, elastic_modulus: 210 GPa, allowable_line_stress: 600 MPa}

examples:
  - name: {en: A crane wheel on a flat rail, ru: Крановое колесо на плоском рельсе}
    source: Norton. Machine Design, 4th ed., example 7-2
    inputs: {load: 5000 lbf, length: 0.875 in, radius: 6 in, elastic_modulus: 30e6 psi, poisson_ratio: 0.28}
    expect: {refined.contact_stress: 70243 psi, refined.half_width: 0.0518 in}
    verdict: incomplete
