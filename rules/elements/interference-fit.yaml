id: interference-fit
version: 1.0.0
title: {en: Interference fit, ru: Соединение с натягом}
family: {en: "Shafts, screws and fits", ru: "Валы, винты и посадки"}
summary:
  en: Slip at the least interference, yield at the greatest, pressing force and heating temperature of a hub on a shaft.
  ru: Сдвиг при наименьшем натяге, текучесть при наибольшем, сила запрессовки и температура нагрева ступицы на валу.

include:
  - block: fit-limits
  - {block: fitted-part, last: true, separate: true, prefix: hub_, subscript: h, qualifier: {en: hub, ru: ступица},
     with: {sigma_n: sigma_h, s_min: s_y_min}}
  - {block: fitted-part, last: true, separate: true, prefix: shaft_, subscript: s, qualifier: {en: shaft, ru: вал},
     with: {sigma_n: sigma_s, s_min: s_y_min}}
  - {block: fit-losses, last: true}

references:
  budynas:
    en: Budynas, Nisbett. Shigley's Mechanical Engineering Design, 10th ed., read mostly in public restatements.
    ru: Budynas, Nisbett. Shigley's Mechanical Engineering Design, 10-е изд., в основном по открытым изложениям.

groups:
  assembly: {en: Assembly, ru: Сборка}

inputs:
  diameter: {symbol: d, kind: length, above: 0 mm, usual: [1 mm, 2 m], label: {en: Nominal diameter, ru: Номинальный диаметр}}
  length:
    {symbol: l, kind: length, above: 0 mm, usual: [= d / 50, = 5 * d], label: {en: "Length of the fit, less chamfers", ru: Длина соединения без фасок}}
  hub_outer_diameter:
    {symbol: D, kind: length, above: 0 mm, usual: [= d, = 30 * d], label: {en: Outer diameter of the hub, ru: Наружный диаметр ступицы}}
  shaft_inner_diameter:
    {symbol: d_i, kind: length, default: 0 mm, at_least: 0 mm, usual: [= d / 100, = d], label: {en: Bore of the shaft, ru: Диаметр отверстия вала}}
  friction_coefficient:
    {symbol: mu, kind: number, above: 0, at_most: 1, usual: [0.03, 0.5], label: {en: Coefficient of friction in holding, ru: Коэффициент сцепления},
     synonyms: [friction, friction factor, CoF, mu, трение, коэффициент трения]}
  torque:
    {symbol: M, kind: torque, default: 0 N*m, usual: [= -200 MPa * d^2 * l, = 200 MPa * d^2 * l], label: {en: Torque, ru: Крутящий момент},
     synonyms: [moment, required torque, момент]}
  axial_load:
    {symbol: F_a, kind: force, default: 0 N, usual: [= -400 MPa * d * l, = 400 MPa * d * l], label: {en: Axial load, ru: Осевая сила},
     synonyms: [thrust, axial force, осевая нагрузка]}
  service_factor:
    {symbol: k_s, kind: number, default: 1, at_least: 1, usual: [1, 10], label: {en: Service factor, ru: Коэффициент режима работы}}
  required_slip_safety:
    {symbol: s_min, kind: number, default: 1.5, at_least: 1, usual: [1, 10], label: {en: Required safety against slip, ru: Требуемый запас сцепления}}
  required_static_safety:
    {symbol: s_y_min, kind: number, default: 1, at_least: 1, usual: [1, 10], label: {en: Required safety against yield, ru: Требуемый запас по текучести}}
  press_friction_coefficient:
    {symbol: mu_p, kind: number, same_as: friction_coefficient, above: 0, at_most: 1, group: assembly, example: 0.11, usual: [0.03, 0.5],
     label: {en: Coefficient of friction in pressing, ru: Коэффициент трения при запрессовке}}
  max_press_force:
    {symbol: F_p_allow, kind: force, optional: true, above: 0 N, group: assembly, example: 250 kN, usual: [0 N, = 5000 MPa * d * l],
     label: {en: Force that the press can give, ru: Располагаемая сила пресса}}
  assembly_clearance:
    {symbol: delta_a, kind: length, unit: µm, optional: true, at_least: 0 µm, group: assembly, example: 50 µm, usual: [= d / 20000, = d / 50],
     label: &clearance {en: Clearance for shrinking on, ru: Сборочный зазор при нагреве}}
  allowable_heating_temperature:
    {symbol: T_allow, kind: temperature, optional: true, safe_end: min, group: assembly, example: 300 degC, usual: [40 degC, 700 degC],
     label: {en: Temperature to which the hub may be heated, ru: Допускаемая температура нагрева ступицы}}

requires:
  - that: d < D
    input: hub_outer_diameter
    else: {en: The hub must be larger than its bore., ru: Наружный диаметр ступицы должен быть больше её отверстия.}
  - that: d_i < d
    input: shaft_inner_diameter
    else: {en: The shaft's bore must be smaller than the shaft., ru: Отверстие вала должно быть меньше его диаметра.}

methods:
  classical: {title: {en: Lamé's rings with the whole interference, ru: задача Ламе при полном натяге}}
  refined: {title: {en: "less the losses to roughness, warmth and rotation", ru: "за вычетом потерь от обмятия, нагрева и вращения"}}

steps:
  hub_factor:
    {symbol: c_h, kind: number, formula: (D^2 + d^2) / (D^2 - d^2), source: budynas, label: {en: Lamé's factor of the hub, ru: Коэффициент Ламе для ступицы}}
  shaft_factor:
    {symbol: c_s, kind: number, formula: (d^2 + d_i^2) / (d^2 - d_i^2), source: budynas, label: {en: Lamé's factor of the shaft, ru: Коэффициент Ламе для вала}}
  compliance:
    {symbol: C, unit: µm/MPa, formula: d * ((c_h + nu_h) / E_h + (c_s - nu_s) / E_s), source: budynas,
     label: {en: Interference for a unit of pressure, ru: Натяг на единицу давления}}
  min_pressure:
    symbol: p_min
    kind: pressure
    compare: true
    label: {en: Least pressure, ru: Наименьшее давление}
    source: budynas
    variants:
      - {method: classical, formula: "max(0, delta_min) / C"}
      - {when: given(omega), formula: "max(0, delta_1 - max(0, delta_omega)) / C", source: &no_gain {note: {en: the worse of rest and speed, ru: худшее из покоя и вращения}}}
      - {formula: "max(0, delta_1) / C"}
  max_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Greatest pressure, ru: Наибольшее давление}
    source: budynas
    variants:
      - {method: classical, formula: "max(0, delta_max) / C"}
      - {when: given(omega), formula: "max(0, delta_2 - min(0, delta_omega)) / C", source: *no_gain}
      - {formula: "max(0, delta_2) / C"}
  holding_force:
    {symbol: F_h, kind: force, compare: true, formula: mu * p_min * pi * d * l, source: budynas,
     label: {en: Force that it holds, ru: Удерживающая сила}}
  holding_torque:
    {symbol: M_h, kind: torque, compare: true, formula: F_h * d / 2, source: budynas, label: {en: Torque that it holds, ru: Удерживающий момент}}
  shear_force:
    {symbol: F, kind: force, when: &loaded given(M) or given(F_a), formula: k_s * sqrt(F_a^2 + (2 * M / d)^2),
     source: {note: {en: torque and thrust share one friction force, ru: момент и осевая сила делят одну силу трения}},
     label: {en: Design force along the surface, ru: Расчётная сдвигающая сила}}
  allowable_shear_force:
    {symbol: F_allow, kind: force, formula: F_h / s_min, source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Allowable force along the surface, ru: Допускаемая сдвигающая сила}}
  slip_safety:
    {symbol: s, kind: number, compare: true, when: F > 0, formula: F_h / F, source: *definition, label: {en: Safety against slip, ru: Запас сцепления}}
  resting_pressure:
    symbol: p_r
    kind: pressure
    aside: true
    label: {en: Greatest pressure at rest, ru: Наибольшее давление в покое}
    source: budynas
    variants:
      - {method: refined, when: given(omega), formula: "max(0, delta_2) / C"}
      - {formula: p_max}
  running_pressure:
    {symbol: p_omega, kind: pressure, method: refined, aside: true, when: given(omega), formula: "max(0, delta_2 - delta_omega) / C",
     source: budynas, label: {en: Greatest pressure at speed, ru: Наибольшее давление при вращении}}
  running_hoop_stress:
    {symbol: sigma_omega, kind: pressure, method: refined, aside: true, formula: c_h * p_omega + m_h * omega^2,
     source: {note: {en: pressure and spinning together, ru: от давления и вращения вместе}},
     label: {en: Hoop stress at speed, ru: Окружное напряжение при вращении}}
  hub_hoop_stress:
    symbol: sigma_t
    kind: pressure
    compare: true
    label: {en: Hoop stress at the hub's bore, ru: Окружное напряжение в отверстии ступицы}
    variants:
      - {method: refined, when: given(omega), formula: "max(c_h * p_r, sigma_omega)", source: *no_gain}
      - {formula: c_h * p_r, source: budynas}
  hub_stress:
    symbol: sigma_h
    kind: pressure
    compare: true
    label: {en: Equivalent stress in the hub, ru: Эквивалентное напряжение в ступице}
    source: &mises {note: {en: von Mises, ru: по Мизесу}}
    variants:
      - method: refined
        when: given(omega)
        formula: max(p_r * sqrt(c_h^2 + c_h + 1), sqrt(sigma_omega^2 + sigma_omega * p_omega + p_omega^2))
      - {formula: p_r * sqrt(c_h^2 + c_h + 1)}
  shaft_stress:
    symbol: sigma_s
    kind: pressure
    compare: true
    label: {en: Equivalent stress in the shaft, ru: Эквивалентное напряжение в валу}
    source: *mises
    variants:
      - {when: d_i > 0, formula: (c_s + 1) * p_max}
      - {formula: p_max}
  assembly_pressure:
    symbol: p_a
    kind: pressure
    aside: true
    label: {en: Greatest pressure in pressing, ru: Наибольшее давление при запрессовке}
    source: budynas
    variants:
      - {method: refined, when: given(T_h) or given(omega), formula: "max(0, delta_max - G) / C"}
      - {formula: p_max}
  press_force:
    {symbol: F_p, kind: force, compare: true, formula: mu_p * p_a * pi * d * l, source: din, label: &press {en: Force to press it in, ru: Сила запрессовки}}
  assembly_clearance:
    {symbol: delta_a, kind: length, unit: µm, aside: true, formula: d / 1000, source: din, label: *clearance}
  heating_temperature:
    {symbol: T_a, kind: temperature, compare: true, formula: T_0 + (delta_max + delta_a) / (alpha_h * d), source: din,
     label: &heating {en: Temperature to shrink the hub on, ru: Температура нагрева ступицы}}

checks:
  slip:
    that: F <= F_allow
    label: {en: No slip, ru: Отсутствие сдвига}
    provided:
      that: p_min > 0
      else: {en: At its least interference the fit is loose., ru: При наименьшем натяге соединение не держит вовсе.}
  press_force: {that: F_p <= F_p_allow, level: optional, label: *press}
  # Any steel hub bears 200 °C, and none more than 350 °C. With a working temperature, the expansion may be given for that alone.
  heating:
    that: T_a <= T_allow
    when: >-
      given(T_allow) or (given(alpha_h) and not (given(mu_p) or given(F_p_allow))
      and (T_a > 350 degC or (T_a > 200 degC and not given(T_h))))
    label: *heating
    utilisation: (T_a - T_0) / (T_allow - T_0)
    provided: {that: T_allow > T_0, else: {en: The limit is not above the room's temperature., ru: Предел не выше температуры помещения.}}

not_checked:
  press_force: {en: force of the press, ru: сила пресса}
  heating: {en: heating for assembly, ru: нагрев при сборке}
  edge_pressure: {en: pressure peaks at the ends, ru: пики давления у торцов}
  fatigue: {en: "fatigue, fretting and creep", ru: "усталость, фреттинг и ползучесть"}
  bending: {en: "bending, and the stresses of the torque itself", ru: изгиб и напряжения от самого момента}

assumptions:
  - en: The hub and the shaft are plain elastic rings of one length, in plane stress. Interferences are on the diameter.
    ru: Ступица и вал — гладкие упругие кольца одной длины в плоском напряжённом состоянии. Натяги диаметральные.

remarks:
  - source: din
    when: not given(g) and (Rz_h > 0 or Rz_s > 0)
    text:
      en: The smoothing factor of 0.4 is that of 2017. The edition of 2001 had 0.8.
      ru: Коэффициент обмятия 0,4 взят по изданию 2017 г. В издании 2001 г. он равен 0,8.
  - source: din
    when: given(alpha_h)
    text:
      en: A hub may be heated to 350 °C if of mild or cast steel or nodular iron, 300 if quenched and tempered, 250 if surface-hardened, and 200 if case-hardened.
      ru: Ступицу из конструкционной или литой стали и высокопрочного чугуна греют до 350 °C, улучшенную — до 300, с поверхностной закалкой — до 250, цементованную — до 200.
  - when: E_h < 150 GPa
    text:
      en: Grey iron has no yield point. For such a hub give its allowable tensile stress, which the hoop stress then cannot exceed.
      ru: У серого чугуна нет предела текучести. Для такой ступицы задайте допускаемое напряжение растяжения, и окружное напряжение его не превысит.

sketch:
  shapes:
    - {draw: rectangle, at: [0, d / 2, l, D / 2], style: hatched}
    - {draw: rectangle, at: [0, -D / 2, l, -d / 2], style: hatched}
    - {draw: rectangle, at: [-0.5 * d, -d / 2, l + 0.5 * d, d / 2]}
    - {draw: rectangle, at: [-0.5 * d, -d_i / 2, l + 0.5 * d, d_i / 2], style: dashed, when: d_i > 0}
    - {draw: line, at: [-0.65 * d, 0, l + 0.65 * d, 0], style: axis}
    - {draw: dimension, at: [-0.5 * d, -d / 2, -0.5 * d, d / 2], offset: 8, label: diameter}
    - {draw: dimension, at: [l + 0.5 * d, -D / 2, l + 0.5 * d, D / 2], offset: -8, label: hub_outer_diameter}
    - {draw: dimension, at: [0, -D / 2, l, -D / 2], offset: -7, label: length}
    - {draw: leader, at: [0, d / 2, 135 deg], label: max_interference}
    - {draw: leader, at: [0, -d / 2, -135 deg], label: min_interference}

charts:
  - title: {en: Effect of the hub's outer diameter, ru: Влияние наружного диаметра ступицы}
    vary: hub_outer_diameter
    from: min(1.2 * d, D)
    to: max(3 * d, D)
    show:
      - {value: slip_safety, limit: s_min}
      - {value: hub_stress, limit: sigma_allow_h}
  - title: {en: Effect of the speed, ru: Влияние частоты вращения}
    when: omega > 0
    vary: speed
    from: 0.1 * omega
    to: 2 * omega
    show:
      - {value: min_pressure}
      - {value: hub_stress, limit: sigma_allow_h}

starter:
  inputs:
    diameter: 50 mm
    length: 60 mm
    hub_outer_diameter: 90 mm
    fit: H7/s6
    friction_coefficient: 0.08..0.11
    torque: 200 N*m
    hub_yield_strength: 350 MPa
    hub_roughness: 6.3 µm
    shaft_yield_strength: 350 MPa
    shaft_roughness: 6.3 µm

examples:
  - name: {en: An iron hub on a steel shaft, ru: Чугунная ступица на стальном валу}
    source: Haberhauer, Bodenstein. Maschinenelemente, 17th ed., p. 137
    inputs: {diameter: 50 mm, length: 60 mm, hub_outer_diameter: 70 mm, min_interference: 18 µm, max_interference: 59 µm,
             friction_coefficient: 0.1, hub_elastic_modulus: 105 GPa, hub_poisson_ratio: 0.25, hub_roughness: 6 µm,
             shaft_roughness: 4 µm, smoothing_factor: 0.8, torque: 134 N*m, axial_load: 400 N}
    expect: {refined.min_pressure: 5.7 MPa, refined.max_pressure: 29 MPa, refined.slip_safety: 1}
    tolerance: 0.5 %
    verdict: fail
    checks: {slip: fail}
