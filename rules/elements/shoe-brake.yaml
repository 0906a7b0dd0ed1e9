id: shoe-brake
version: 1.0.0
title: {en: Shoe brake, ru: Колодочный тормоз}
family: {en: Brakes and clutches, ru: Тормоза и муфты}
summary:
  en: Torque, peak pressure, self-locking and heating of internal or external shoes, fixed or pinned, in both directions.
  ru: Момент, давление, самозатягивание и нагрев внутренних или наружных колодок, жёстких или шарнирных, в обоих направлениях.
material_kinds: [lining]

include:
  - {block: shoe, last: true, prefix: leading_, subscript: l, with: {mu_s: mu, acts: z_l > 0},
     qualifier: {en: leading shoe, ru: активная колодка}}
  - {block: shoe, last: true, prefix: trailing_, subscript: t, with: {mu_s: -mu, acts: z_t > 0},
     qualifier: {en: trailing shoe, ru: пассивная колодка}}
  - {block: drum-brake, last: true}

groups:
  pivot_by_angle: {en: "The pivot by its distance and angle, in place of the two arms", ru: "Ось рычага по расстоянию и углу, вместо двух плеч"}

inputs:
  actuating_force:
    {symbol: F, kind: force, above: 0 N, label: {en: Force on each shoe, ru: Приводная сила на каждую колодку},
     usual: [= 1 kPa * b * r^2 / l, = 30 MPa * b * r^2 / l], synonyms: [force, spring force, clamp force, сила, усилие]}
  wrap_angle:
    {symbol: alpha, kind: angle, above: 0 deg, below: 180 deg, usual: [5 deg, 180 deg],
     label: {en: Angle of one lining, ru: Угол обхвата одной накладки}}
  normal_arm:
    symbol: h
    kind: length
    optional: true
    above: 0 mm
    example: 190 mm
    usual: [= r / 20, = 20 * r]
    label: &normal_arm {en: "Normal arm, from the pivot to the radius through the lining's middle", ru: "Плечо нажатия, от оси рычага до радиуса через середину накладки"}
  friction_arm:
    symbol: c
    kind: length
    optional: true
    example: -40 mm
    usual: [= -10 * r, = 10 * r]
    label: &friction_arm
      en: Friction arm, from the tangent there, positive inwards
      ru: Плечо трения, от касательной там же, плюс — к центру
  shoe_pin_radius:
    {symbol: r_p, kind: length, optional: true, above: 0 mm, example: 190 mm, usual: [= r, = 3 * r],
     label: {en: "Radius to the pin, if the shoe is pinned to its lever", ru: "Радиус до пальца, если колодка закреплена шарнирно"}}
  leading_shoes:
    {symbol: n_l, kind: count, default: 1, at_least: 0, usual: [1, 8],
     label: {en: Shoes that lead in forward rotation, ru: Активных колодок при прямом вращении}}
  trailing_shoes:
    {symbol: n_t, kind: count, default: 1, at_least: 0, usual: [1, 8],
     label: {en: Shoes that trail in forward rotation, ru: Пассивных колодок при прямом вращении}}
  pivot_distance:
    {symbol: a, kind: length, optional: true, above: 0 mm, group: pivot_by_angle, example: 120 mm, usual: [= r / 10, = 20 * r],
     label: &distance {en: Pivot from the drum's centre, ru: Расстояние от оси рычага до центра барабана}}
  heel_angle:
    {symbol: theta_1, kind: angle, optional: true, above: -90 deg, below: 180 deg, group: pivot_by_angle, example: 10 deg,
     usual: [-90 deg, 170 deg],
     label: &heel {en: Angle from the pivot's line to the lining's start, ru: Угол от линии оси рычага до начала накладки}}

requires:
  - that: >-
      (given(h) and given(c) and not (given(a) or given(theta_1))) or (given(a) and given(theta_1) and not (given(h) or given(c)))
    input: normal_arm
    else:
      en: Place the pivot by normal_arm and friction_arm, or else by pivot_distance and heel_angle.
      ru: Задайте ось рычага через normal_arm и friction_arm либо через pivot_distance и heel_angle.
  - that: n_l + n_t >= 1
    input: leading_shoes
    else: {en: A brake needs a shoe., ru: У тормоза должна быть хотя бы одна колодка.}
  - that: r_p > r
    input: shoe_pin_radius
    else: {en: "The pin must lie outside the drum, as on a crane's brake.", ru: "Палец должен лежать вне барабана, как у кранового тормоза."}
  - that: not (given(theta_1) and given(r_p)) or 0 < theta_1 + alpha / 2 < 180 deg
    input: heel_angle
    else: {en: The middle of the lining must lie between 0 and 180° from the pivot's line., ru: Середина накладки должна лежать между 0 и 180° от линии оси рычага.}
  - that: given(r_p) or (theta_s >= 0 and theta_e <= 180 deg)
    input: wrap_angle
    else:
      en: The lining crosses the line through the pivot and the drum's centre, beyond which a fixed shoe cannot press. Shorten it, or move the pivot.
      ru: Накладка пересекает линию через ось рычага и центр барабана, за которой жёсткая колодка не прижимается. Укоротите её или перенесите ось.

methods:
  classical: {title: {en: a short shoe, ru: короткая колодка}}
  refined: {title: {en: a long rigid shoe, ru: длинная жёсткая колодка}}

steps:
  normal_arm:
    {symbol: h, kind: length, aside: true, when: given(a), label: *normal_arm, formula: a * sin(theta_1 + alpha / 2),
     source: &geometry {note: {en: geometry, ru: из геометрии}}}
  friction_arm:
    {symbol: c, kind: length, aside: true, when: given(a), label: *friction_arm, formula: r - a * cos(theta_1 + alpha / 2), source: *geometry}
  pivot_radius:
    symbol: a_p
    kind: length
    aside: true
    when: not given(r_p)
    label: *distance
    source: *geometry
    variants:
      - {when: given(a), formula: a}
      - {formula: sqrt(h^2 + (r - c)^2)}
  start_angle:
    symbol: theta_s
    kind: angle
    aside: true
    when: not given(r_p)
    label: *heel
    source: *geometry
    variants:
      - {when: given(theta_1), formula: theta_1}
      - {formula: acos((r - c) / a_p) - alpha / 2}
  end_angle:
    {symbol: theta_e, kind: angle, aside: true, formula: theta_s + alpha, source: *geometry,
     label: {en: Angle to the lining's end, ru: Угол до конца накладки}}
  chord:
    {symbol: s, kind: number, aside: true, formula: 2 * sin(alpha / 2), source: *geometry,
     label: {en: Chord of the lining over the radius, ru: Отношение хорды накладки к радиусу}}
  cosine_integral:
    {symbol: J_1, kind: number, aside: true, when: given(r_p), formula: (alpha + sin(alpha)) / 2, source: *geometry,
     label: {en: Integral of cos²ψ over the lining, ru: Интеграл cos²ψ по накладке}}
  sine_integral:
    {symbol: J_2, kind: number, aside: true, when: given(r_p), formula: (alpha - sin(alpha)) / 2, source: *geometry,
     label: {en: Integral of sin²ψ over the lining, ru: Интеграл sin²ψ по накладке}}
  pressure_skew:
    symbol: epsilon
    kind: number
    aside: true
    label: {en: Skew of the pressure, ru: Асимметрия давления}
    formula: mu * (J_1 - s * r / r_p) / J_2
    source: &pinned {note: {en: "derived here, for a pinned shoe", ru: собственный вывод для шарнирной колодки}}
    assumes:
      en: A pinned shoe turns freely, and its pressure at the angle ψ from its middle is p₀(cos ψ ± ε·sin ψ).
      ru: Шарнирная колодка поворачивается свободно, давление под углом ψ от её середины равно p₀(cos ψ ± ε·sin ψ).
  lift_ratio:
    {symbol: chi, kind: number, formula: abs(epsilon) * tan(alpha / 2), source: *pinned, label: {en: Lift ratio, ru: Показатель отрыва}}
  peak_angle:
    {symbol: phi, kind: angle, aside: true, formula: "min(atan(abs(epsilon)), alpha / 2)", source: *pinned,
     label: {en: Angle of the peak from the middle, ru: Угол от середины до наибольшего давления}}
  torque_factor:
    symbol: K_T
    kind: number
    aside: true
    label: {en: Factor of the torque, ru: Коэффициент момента}
    variants:
      - {method: classical, formula: s, source: juvinall}
      - {when: given(r_p), formula: s, source: *pinned}
      - {formula: cos(theta_s) - cos(theta_e), source: budynas}
  normal_factor:
    symbol: K_N
    kind: length
    aside: true
    label: {en: Arm of the pressure about the pivot, ru: Приведённое плечо сил давления}
    variants:
      - {method: classical, formula: h * s, source: juvinall}
      - {when: given(r_p), formula: h * (J_1 + mu * epsilon * J_2), source: *pinned}
      - {formula: a_p * (alpha / 2 - (sin(2 * theta_e) - sin(2 * theta_s)) / 4), source: budynas}
  friction_factor:
    symbol: K_F
    kind: length
    aside: true
    label: {en: Arm of the friction about the pivot, ru: Приведённое плечо сил трения}
    variants:
      - {method: classical, when: given(r_p), formula: (c + r_p - r) * s, source: *pinned}
      - {method: classical, formula: c * s, source: juvinall}
      - {when: given(r_p), formula: (c + r_p - r) * s * r / r_p, source: *pinned}
      - {formula: r * K_T - a_p * (sin(theta_e)^2 - sin(theta_s)^2) / 2, source: budynas}
  peak_factor:
    symbol: K_p
    kind: number
    aside: true
    label: {en: Peak pressure over the reference, ru: Отношение наибольшего давления к масштабу}
    source: budynas
    variants:
      - {method: classical, formula: 1, source: juvinall}
      - {when: given(r_p), formula: cos(phi) + abs(epsilon) * sin(phi), source: *pinned}
      - {when: theta_e < 90 deg, formula: sin(theta_e)}
      - {when: theta_s > 90 deg, formula: sin(theta_s)}
      - {formula: 1, source: {ref: budynas, note: {en: the lining spans 90°, ru: накладка захватывает 90°}}}
  most_leading:
    symbol: z_l
    kind: count
    aside: true
    label: {en: Most shoes that lead at once, ru: Наибольшее число активных колодок}
    source: &reversing {note: {en: reversing swaps the shoes' roles, ru: при реверсе колодки меняются ролями}}
    variants:
      - {when: rotation == "forward", formula: n_l}
      - {when: rotation == "reverse", formula: n_t}
      - {formula: "max(n_l, n_t)"}
  most_trailing:
    symbol: z_t
    kind: count
    aside: true
    label: {en: Most shoes that trail at once, ru: Наибольшее число пассивных колодок}
    source: *reversing
    variants:
      - {when: rotation == "forward", formula: n_t}
      - {when: rotation == "reverse", formula: n_l}
      - {formula: z_l}
  forward_torque:
    symbol: M_f
    kind: torque
    when: rotation != "reverse"
    label: {en: Torque in forward rotation, ru: Момент при прямом вращении}
    source: &summed {note: {en: summed over the shoes, ru: сумма по колодкам}}
    variants:
      - {when: n_t == 0, formula: n_l * M_l}
      - {when: n_l == 0, formula: n_t * M_t}
      - {formula: n_l * M_l + n_t * M_t}
  reverse_torque:
    symbol: M_r
    kind: torque
    when: rotation != "forward"
    label: {en: Torque in reverse, ru: Момент при обратном вращении}
    source: *reversing
    variants:
      - {when: n_t == 0, formula: n_l * M_t}
      - {when: n_l == 0, formula: n_t * M_l}
      - {formula: n_t * M_l + n_l * M_t}
  peak_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    source: &worst {note: {en: of the worst shoe, ru: по худшей колодке}}
    variants:
      - {when: z_t == 0, formula: p_l}
      - {when: z_l == 0, formula: p_t}
      - {formula: "max(p_l, p_t)"}
  locking_ratio:
    symbol: lambda
    kind: number
    compare: true
    label: {en: Locking ratio, ru: Показатель самозатягивания}
    source: *worst
    variants:
      - {when: z_t == 0, formula: "max(0, lambda_l)"}
      - {when: z_l == 0, formula: "max(0, lambda_t)"}
      - {formula: "max(lambda_l, lambda_t)"}

checks:
  full_contact:
    that: chi <= 1
    when: given(r_p)
    every_basis: true
    label: {en: Full contact of the shoe, ru: Полное прилегание колодки}
    else:
      en: Friction tips the shoe, and one end lifts off the drum. Bring the pin nearer to the drum, or lengthen the lining.
      ru: Трение опрокидывает колодку, и её конец отходит от барабана. Приблизьте палец к барабану или удлините накладку.

warnings:
  long_shoe:
    when: basis == "classical" and alpha > 45 deg
    text:
      en: The short shoe is meant for a lining of up to 45°. On a longer one it can understate the pressure and the self-locking.
      ru: Расчёт короткой колодки годится до 45°. У более длинной он может занижать давление и самозатягивание.

not_checked:
  levers: {en: strength of pins and levers, ru: прочность пальцев и рычагов}

assumptions:
  - en: The shoes and the drum are rigid. Each shoe gets the same force, as from a floating cylinder or a tie rod; a fixed cam is not covered.
    ru: Колодки и барабан жёсткие. Сила на всех колодках одинакова, как от плавающего цилиндра или тяги; жёсткий кулак не рассмотрен.
  - en: An internal shoe leads when the drum runs from its far end towards the pivot, and an external one the other way.
    ru: Внутренняя колодка активна, когда барабан движется от её дальнего конца к оси рычага, а наружная — при обратном движении.

sketch:
  let:
    y_p: r - c
  shapes:
    - {draw: circle, at: [0, 0, r]}
    - {draw: line, at: [0, -0.3 * r, 0, 1.3 * r], style: axis}
    - {draw: line, at: [-0.3 * r, 0, 0.3 * r, 0], style: axis}
    - {draw: sector, at: [0, 0, r, 1.1 * r, 90 deg - alpha / 2, 90 deg + alpha / 2], style: shaded, when: &outside "h^2 + y_p^2 >= r^2"}
    - {draw: sector, at: [0, 0, 0.9 * r, r, 90 deg - alpha / 2, 90 deg + alpha / 2], style: shaded, when: &inside "h^2 + y_p^2 < r^2"}
    - {draw: line, at: [-h, y_p, l - h, y_p], style: bold}
    - {draw: line, at: [0, y_p, 0, 1.1 * r], style: bold, when: *outside}
    - {draw: line, at: [0, y_p, 0, 0.9 * r], style: bold, when: *inside}
    - {draw: circle, at: [-h, y_p, 0.05 * r], style: bold}
    - {draw: circle, at: [0, r_p, 0.04 * r]}
    - {draw: arrow, at: [l - h, y_p, -90 deg], label: actuating_force, when: *outside}
    - {draw: arrow, at: [l - h, y_p, 90 deg], label: actuating_force, when: *inside}
    - {draw: leader, at: [-r * sin(alpha / 4), r * cos(alpha / 4), 80 deg], label: wrap_angle}
    - {draw: dimension, at: [-h, -r, 0, -r], offset: -7, label: normal_arm}
    - {draw: dimension, at: [-h, -r, l - h, -r], offset: -13, label: force_arm}
    - {draw: dimension, at: [-h, "min(y_p, r)", -h, "max(y_p, r)"], offset: 8, label: friction_arm, when: c != 0}
    - {draw: leader, at: [r * cos(40 deg), -r * sin(40 deg), -20 deg], label: drum_radius}

charts:
  - title: {en: Effect of the coefficient of friction, ru: Влияние коэффициента трения}
    vary: friction_coefficient
    from: 0.5 * mu
    to: min(1.4 * mu, 1.5)
    show:
      - {value: braking_torque, limit: M_min}
      - {value: peak_pressure, limit: p_allow}
      - {value: locking_ratio, limit: 1}
  - title: {en: Torque and pressure against the force, ru: Момент и давление в зависимости от силы}
    vary: actuating_force
    from: 0.5 * F
    to: 1.5 * F
    show:
      - {value: braking_torque, limit: M_min}
      - {value: peak_pressure, limit: p_allow}

starter:
  inputs:
    actuating_force: 1 kN
    force_arm: 430 mm
    drum_radius: 150 mm
    width: 140 mm
    wrap_angle: 70 deg
    normal_arm: 190 mm
    friction_arm: -40 mm
    shoe_pin_radius: 190 mm
    friction_coefficient: 0.33..0.45
    required_torque: 200 N*m
    allowable_pressure: 0.6 MPa

examples:
  - name: {en: Two internal shoes, ru: Две внутренние колодки}
    source: Shigley's Mechanical Engineering Design, example 16-2
    inputs: {actuating_force: 2.28 kN, force_arm: 212 mm, drum_radius: 150 mm, width: 32 mm, wrap_angle: 126 deg,
             friction_coefficient: 0.32, pivot_distance: 122.7 mm, heel_angle: 0 deg}
    expect: {refined.peak_pressure: 1000 kPa, refined.trailing_pressure: 443 kPa, refined.leading_torque: 366 N*m,
             refined.trailing_torque: 162 N*m, refined.braking_torque: 528 N*m}
    tolerance: 0.4 %
    checks: {self_locking: pass}
  - name: {en: One short external shoe, ru: Одна короткая наружная колодка}
    source: Juvinall, Marshek. Fundamentals of Machine Component Design, 5th ed., sample problem 18.2
    inputs: {actuating_force: 4296 N, force_arm: 700 mm, drum_radius: 250 mm, width: 80 mm, wrap_angle: 90 deg, normal_arm: 300 mm,
             friction_arm: 170 mm, friction_coefficient: 0.2, trailing_shoes: 0, rotation: forward}
    expect: {classical.braking_torque: 565.5 N*m, classical.peak_pressure: 0.40 MPa}
