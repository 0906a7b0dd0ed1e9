id: disc-brake
version: 1.3.0
later_names: [duty, final_speed, half_space_peak_time, hottest_fourier_number, swept_inner_radius, swept_outer_radius,
  swept_ring_mass, time_to_rest, whole_disc_heated]
title: {en: Disc brake, ru: Дисковый тормоз}
family: {en: Brakes and clutches, ru: Тормоза и муфты}
summary:
  en: Torque, peak pressure, pad lift, wheel lock, heating and pad life, for a pad of any shape that may wear unevenly.
  ru: Тормозной момент, давление, прилегание, заклинивание колёс, нагрев и ресурс для накладки любой формы при неравномерном износе.
material_kinds: [lining]

include:
  - block: pad-geometry
  - block: uneven-wear
  - {block: wheel-lock, last: true, with: {M_most: 100 * M}}
  - {block: stopping, last: true, with: &duty {slips: duty == "slip", slows: given(omega_f), omega_f: omega_f}}
  - {block: brake-duty, last: true}
  - {block: disc-heat, last: true, with: *duty}

references:
  brakes: >-
    Рудов П. К. Влияние неравномерности износа накладок дискового тормоза на эффективный радиус трения.
    Вестник БелГУТ: Наука и транспорт, 2003, № 2(7).
  pivots: >-
    Главацкий К. Ц., Бондаренко Л. Н., Посмитюха А. П. Рациональная величина расчетного радиуса трения
    плоских пят строительных и дорожных машин.

inputs:
  clamp_force:
    {symbol: N, kind: force, above: 0 N, label: {en: Clamping force on one pad, ru: Сила нажатия на одну накладку},
     synonyms: [force, load, normal force, actuating force, F, сила, усилие, нагрузка, прижатие],
     usual: [= 5 kPa * S, = 50 MPa * S]}
  friction_surfaces:
    {symbol: n, kind: count, default: 2, at_least: 1, label: {en: Number of friction surfaces, ru: Число поверхностей трения},
     usual: [1, 40],
     synonyms: [faces, friction faces, число пар трения]}
  friction_coefficient:
    {symbol: mu, kind: number, above: 0, at_most: 2, usual: [0.002, 1],
     label: {en: Coefficient of friction, ru: Коэффициент трения},
     synonyms: [friction, friction factor, CoF, mu, трение, коэф. трения]}
  condition:
    kind: choice
    default: run-in
    label: {en: Condition, ru: Состояние накладки}
    choices:
      new: {en: new, ru: новая}
      run-in: {en: run-in, ru: приработанная}
  required_torque:
    {symbol: M_min, kind: torque, optional: true, above: 0 N*m, label: {en: Required torque, ru: Требуемый тормозной момент},
     synonyms: [torque, moment, момент, крутящий момент, Mt, Tb], usual: [= M / 500, = 100 * M]}
  allowable_pressure:
    {symbol: p_allow, kind: pressure, optional: true, above: 0 MPa, example: 1 MPa,
     label: {en: Allowable peak pressure, ru: Допускаемое наибольшее давление},
     synonyms: [pressure limit, max pressure, permissible pressure, предельное давление, допустимое давление],
     usual: [0.02 MPa, 100 MPa]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 18 m/s,
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}, usual: [0.1 m/s, 200 m/s],
     synonyms: [speed limit, permissible speed, допустимая скорость, предельная скорость]}

methods:
  classical:
    title: {en: even wear and constant friction, ru: равномерный износ и постоянный коэффициент трения}
  refined:
    title: {en: "uneven wear when run-in, equal work when new", ru: неравномерный износ; для новой накладки — равенство работ}
    reduces:
      when: condition == "run-in" and C == 0 and not (given(a) or given(b))
      text:
        en: The wear is even and the friction constant, so the pressure, the friction radius and the torque are the classical ones.
        ru: Износ равномерен, а трение постоянно, поэтому давление, радиус трения и момент совпадают с классическими.
    applies:
      - that: condition == "run-in" or given(alpha)
        else:
          en: For a new pad it is published for a sector only.
          ru: Для новой накладки он опубликован только для кольцевого сектора.
      - &offset_in_reach
        that: not given(Δy) or Δy_min <= Δy <= Δy_max
        else:
          en: No wear gradient gives this offset of the force with the whole pad in contact.
          ru: Ни при какой неравномерности износа такое смещение силы не достигается при полном прилегании накладки.
      - that: lambda <= 1
        else: &lifts
          en: Part of the pad lifts off the disc, as the wear law turns negative there.
          ru: Часть накладки отходит от диска, так как износ на ней получается отрицательным.

steps:
  friction_radius:
    symbol: r
    kind: length
    compare: true
    label: {en: Effective friction radius, ru: Эффективный радиус трения}
    variants:
      - {method: classical, when: condition == "run-in" and given(alpha), formula: (rho_1 + rho_2) / 2, source: brakes}
      - {method: classical, when: condition == "run-in", formula: S / I_0, source: &any_shape {ref: brakes, eq: 9–12}}
      - method: classical
        when: given(alpha)
        formula: 2/3 * ((rho_2^3 - rho_1^3) / (rho_2^2 - rho_1^2))
        source: {ref: pivots, eq: 14}
      - {method: classical, formula: S_rho / S, source: {note: {en: uniform pressure, ru: давление равномерно}}}
      - {method: refined, when: condition == "run-in" and given(alpha), formula: X / Y, source: {ref: brakes, eq: 8}}
      - {method: refined, when: condition == "run-in", formula: W / J, source: *any_shape}
      - {method: refined, when: given(alpha), formula: cbrt((rho_1^3 + rho_2^3) / 2), source: {ref: pivots, eq: "4, 5"}}
  peak_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    source: &equilibrium {note: {en: equilibrium, ru: из равновесия}}
    variants:
      - {when: condition == "new", formula: N / S}
      - {method: classical, when: given(pad_outline), formula: N / (I_0 * rho_min)}
      - {method: classical, formula: N / (I_0 * rho_1)}
      - {when: 'condition == "run-in" and (not given(alpha) or given(a) or given(b))', formula: p_1 * u_max}
      # On a sector p is proportional to (1 − Cρ₁)/ρ + C·cos θ.
      - {when: C < 0, formula: N / J * ((1 - C * rho_1) / rho_1 + C * cos(alpha / 2))}
      - {when: C * rho_1 <= 1, formula: N / (J * rho_1)}
      - {formula: N / J * ((1 - C * rho_1) / rho_2 + C)}
  local_friction_coefficient:
    symbol: mu_1
    kind: number
    method: refined
    when: condition == "run-in" and (given(a) or given(b))
    label: {en: Coefficient of friction at p₁ and ρ₁, ru: Коэффициент трения при p₁ и ρ₁}
    source: {note: {en: the lining's power law, ru: степенной закон трения}}
    variants:
      - {when: given(p_0) and given(v_0) and given(omega) and b != 0, formula: mu * (p_1 / p_0)^a * (omega * rho_1 / v_0)^b}
      - {when: given(v_0) and given(omega) and b != 0, formula: mu * (omega * rho_1 / v_0)^b}
      - {when: given(p_0), formula: mu * (p_1 / p_0)^a}
      - {formula: mu}
  braking_torque:
    symbol: M
    kind: torque
    compare: true
    label: {en: Braking torque, ru: Тормозной момент}
    variants:
      - method: refined
        when: condition == "run-in" and (given(a) or given(b))
        formula: n * mu_1 * p_1 * rho_1 * W
        source: {note: {en: "n∫μpρ dS, where μpρ follows w", ru: "n∫μpρ dS, где μpρ пропорционально w"}}
      - {formula: n * mu * N * r, source: brakes}
  sliding_speed:
    symbol: v_max
    kind: speed
    label: {en: Largest sliding speed, ru: Наибольшая скорость скольжения}
    source: {note: {en: by definition, ru: по определению}}
    variants:
      - {when: given(pad_outline), formula: omega * rho_max}
      - {formula: omega * rho_2}
  friction_power:
    symbol: P
    kind: power
    unit: kW
    compare: true
    label: {en: Friction power at this speed, ru: Мощность трения при этой скорости}
    formula: M * omega
    source: {note: {en: by definition, ru: по определению}}

checks:
  torque: {that: M >= M_min, label: {en: Braking torque, ru: Тормозной момент}}
  pressure: {that: p_max <= p_allow, label: {en: Peak pressure, ru: Наибольшее давление}}
  full_contact:
    that: lambda <= 1
    method: refined
    ratio: false
    label: {en: Full contact of the pad, ru: Полное прилегание накладки}
    provided: *offset_in_reach
    else: *lifts
  wheel_lock: {that: M <= M_allow, level: optional, label: {en: No wheel lock, ru: Отсутствие заклинивания колёс}}
  speed: {that: v_max <= v_allow, level: optional, label: {en: Sliding speed, ru: Скорость скольжения}}

not_checked:
  fade: {en: loss of friction when hot, ru: падение трения при нагреве}
  disc_strength: {en: strength of the disc, ru: прочность диска}

assumptions:
  - en: The origin is on the disc's axis, y runs along the pad's axis of symmetry, and ρ = √(x² + y²). Moments are balanced along y only.
    ru: Начало координат лежит на оси диска, ось y направлена по оси симметрии накладки, ρ = √(x² + y²). Равновесие моментов учтено только вдоль y.
  - en: A run-in pad is rigid and stays flat, so its relative wear is w = 1 + C(y − ρ₁). Wear is proportional to friction power per area.
    ru: Приработанная накладка жёсткая и остаётся плоской, её относительный износ w = 1 + C(y − ρ₁). Износ пропорционален удельной мощности трения.

remarks:
  - when: condition == "new" and given(alpha)
    source: pivots
    text:
      en: The equal-work radius is not a lever arm. It overstates a brake's torque.
      ru: Радиус равных работ не является плечом сил трения. Тормозной момент по нему завышен.
  - when: condition == "run-in" and (given(a) or given(b))
    source: brakes
    text:
      en: The power law of friction is this program's choice. The paper does not give the laws of its linings.
      ru: Степенной закон трения принят в этой программе. В статье законы трения накладок не приведены.
  - when: condition == "run-in"
    source: brakes
    text:
      en: The friction radius at a given C does not depend on the friction law. The C that an offset of the force causes does.
      ru: При заданном C радиус трения не зависит от закона трения. От него зависит значение C, вызванное смещением силы.
  - when: given(R)
    text:
      en: Shigley's table for button pads rests on another model, and its radii are 2–3 % lower.
      ru: Таблица Шигли для круглых накладок основана на другой модели, и радиусы в ней на 2–3 % меньше.

sketch:
  shapes:
    - {draw: outline, at: ["sector(rho_1, rho_2, alpha)"], when: given(alpha), style: shaded}
    - {draw: outline, at: [pad], when: not given(alpha), style: shaded}
    - {draw: line, at: [0, -0.05 * rho_2, 0, 1.04 * rho_2], style: axis, when: given(alpha)}
    - {draw: line, at: [0, -0.05 * y_0, 0, 1.08 * highest_y(pad)], style: axis, when: not given(alpha)}
    - {draw: line, at: [-0.3 * sqrt(S), 0, 0.3 * sqrt(S), 0], style: axis}
    - {draw: dimension, at: [0, 0, 0, rho_1], offset: 6, label: inner_radius}
    - {draw: dimension, at: [0, 0, 0, rho_2], offset: 13, label: outer_radius}
    - {draw: dimension, at: [0, 0, 0, y_0], offset: -8, label: optimal_force_radius}
    - {draw: circle, at: [0, y_0, 0.015 * sqrt(S)], style: bold}
    - {draw: angle, at: [0, 0, 1.1 * rho_2, 90 deg - alpha / 2, 90 deg + alpha / 2], label: pad_angle, when: given(alpha)}
    - {draw: leader, at: [R * cos(50 deg), c + R * sin(50 deg), 50 deg], label: pad_radius, when: given(R)}

charts:
  - title: {en: The effect of the wear gradient, ru: Влияние неравномерности износа}
    when: condition == "run-in"
    vary: wear_gradient
    without: [inner_wear, outer_wear, force_offset]
    from: min(-0.95 / (y_2 - rho_1), C)
    to: max(0.95 / max(rho_1 - y_1, (y_2 - rho_1) / 3), C)
    show:
      - {value: friction_radius}
      - {value: peak_pressure, limit: p_allow}
  - title: {en: The effect of an offset of the clamping force, ru: Влияние смещения силы нажатия}
    when: condition == "run-in"
    vary: force_offset
    without: [inner_wear, outer_wear, wear_gradient]
    from: min(-0.15 * (y_2 - y_1), y_p - y_0)
    to: max(0.15 * (y_2 - y_1), y_p - y_0)
    at: y_p - y_0
    show:
      - {value: friction_radius}
      - {value: braking_torque, limit: M_min}
  - title: {en: Torque and pressure against the clamping force, ru: Момент и давление в зависимости от силы нажатия}
    when: condition == "new"
    vary: clamp_force
    from: 0.5 * N
    to: 1.5 * N
    show:
      - {value: braking_torque, limit: M_min}
      - {value: peak_pressure, limit: p_allow}

starter:
  material: sintered-dry
  inputs:
    clamp_force: 10 kN
    friction_coefficient: 0.31
    inner_radius: 170 mm
    outer_radius: 310 mm
    pad_angle: 60 deg
    speed: 500 rpm
    required_torque: 1300 N*m

examples:
  - name: {en: A run-in sector pad, ru: Приработанная секторная накладка}
    source: Shigley's Mechanical Engineering Design, example 16-3
    inputs: {clamp_force: 3748 lbf, friction_coefficient: 0.37, inner_radius: 3.875 in, outer_radius: 5.5 in, pad_angle: 108 deg}
    expect:
      classical.braking_torque: 13000 lbf*in
      classical.peak_pressure: 315.8 psi
      refined.optimal_force_radius: 4.024 in
    checks: {full_contact: pass}
