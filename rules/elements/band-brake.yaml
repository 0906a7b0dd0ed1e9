id: band-brake
version: 1.0.0
title: {en: Band brake, ru: Ленточный тормоз}
family: {en: Brakes and clutches, ru: Тормоза и муфты}
summary:
  en: Torque, tensions, peak pressure, self-locking and heating of a simple, differential or two-way band, in both directions.
  ru: Момент, натяжения, давление, самозатягивание и нагрев простого, дифференциального или суммирующего тормоза в обоих направлениях.
material_kinds: [lining]

include:
  - {block: drum-brake, last: true}

groups:
  band: {en: Strength of the band, ru: Прочность ленты}

inputs:
  actuating_force:
    {symbol: F, kind: force, above: 0 N, label: {en: Force on the lever, ru: Сила на рычаге},
     usual: [= 0.1 kPa * b * r * a_2 / l, = 10 MPa * b * r * a_2 / l], synonyms: [force, spring force, сила, усилие]}
  slack_arm:
    {symbol: a_2, kind: length, above: 0 mm, usual: [= l / 200, = 5 * l],
     label: {en: "Arm of the slack end, in forward rotation", ru: "Плечо сбегающего конца, при прямом вращении"}}
  tight_arm:
    {symbol: a_1, kind: length, default: 0 mm, usual: [= -a_2, = 20 * a_2],
     label: {en: "Arm of the tight end, negative if it helps the force", ru: "Плечо набегающего конца, со знаком минус, если он помогает силе"}}
  wrap_angle:
    {symbol: alpha, kind: angle, above: 0 deg, usual: [45 deg, 1500 deg], label: {en: Angle of wrap, ru: Угол обхвата}}
  lining_thickness:
    {symbol: t, kind: length, default: 0 mm, at_least: 0 mm, usual: [= r / 1000, = r / 3],
     label: {en: "Thickness of the lining, to the band's mid-plane", ru: "Толщина накладки, до середины ленты"}}
  band_thickness:
    {symbol: delta, kind: length, optional: true, above: 0 mm, group: band, example: 2 mm, usual: [= r / 2000, = r / 5],
     label: {en: Thickness of the band, ru: Толщина ленты}}
  hole_width:
    {symbol: b_0, kind: length, default: 0 mm, at_least: 0 mm, group: band, usual: [= b / 100, = b],
     label: {en: Width that holes take from one section, ru: Ширина отверстий в одном сечении}}
  allowable_band_stress:
    {symbol: sigma_allow, kind: pressure, optional: true, above: 0 MPa, group: band, example: 100 MPa, usual: [2 MPa, 1500 MPa],
     label: {en: Allowable stress in the band, ru: Допускаемое напряжение в ленте}}

requires:
  - that: a_1 + a_2 > 0
    input: tight_arm
    else:
      en: The force would slacken the band. A negative tight_arm must be shorter than slack_arm.
      ru: Сила ослабляла бы ленту. Отрицательное плечо tight_arm должно быть короче slack_arm.
  - that: b_0 < b
    input: hole_width
    else: {en: The holes must be narrower than the band., ru: Отверстия должны быть уже ленты.}

methods:
  classical: {title: {en: Euler's thin band, ru: тонкая лента по Эйлеру}}
  refined:
    title: {en: a band on a thick lining, ru: лента на толстой накладке}
    reduces:
      when: t == 0
      text:
        en: The lining is given no thickness, so the figures are the classical ones.
        ru: Толщина накладки не задана, поэтому результаты совпадают с классическими.

steps:
  band_radius:
    symbol: R
    kind: length
    aside: true
    label: {en: Radius of the band, ru: Радиус ленты}
    source: {note: {en: geometry, ru: из геометрии}}
    variants:
      - {method: refined, when: given(t), formula: r + t}
      - {formula: r}
  friction_angle:
    {symbol: phi, kind: angle, method: refined, aside: true, formula: atan(mu), source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Angle of friction, ru: Угол трения}}
  band_friction_angle:
    {symbol: psi, kind: angle, method: refined, aside: true, formula: asin(r / R * sin(phi)),
     source: &thick {note: {en: "derived here, for a thick lining", ru: собственный вывод для толстой накладки}},
     label: {en: Angle of friction at the band, ru: Угол трения на радиусе ленты}}
  tension_ratio:
    symbol: k_S
    kind: number
    compare: true
    label: {en: Ratio of the tensions, ru: Отношение натяжений}
    variants:
      - {method: refined, when: given(t), formula: exp(alpha * tan(psi)), source: *thick}
      - {formula: exp(mu * alpha), source: budynas}
  forward_slack_tension:
    symbol: S_f
    kind: force
    aside: true
    when: &forward rotation != "reverse"
    label: {en: Slack tension in forward rotation, ru: Натяжение сбегающего конца при прямом вращении}
    source: &lever {note: {en: moments about the pivot, ru: из равновесия рычага}}
    variants:
      - {when: lambda < 1, formula: F * l / (a_2 + k_S * a_1)}
      - absent: {en: The band locks., ru: Лента самозатягивается.}
  reverse_slack_tension:
    {symbol: S_r, kind: force, aside: true, formula: F * l / (a_1 + k_S * a_2), source: *lever,
     label: {en: Slack tension in reverse, ru: Натяжение сбегающего конца при обратном вращении}}
  forward_torque:
    {symbol: M_f, kind: torque, when: *forward, formula: (k_S - 1) * S_f * R, source: &drum {note: {en: moments about the drum's axis, ru: из равновесия барабана}},
     label: {en: Torque in forward rotation, ru: Момент при прямом вращении}}
  reverse_torque:
    {symbol: M_r, kind: torque, formula: (k_S - 1) * S_r * R, source: *drum, label: {en: Torque in reverse, ru: Момент при обратном вращении}}
  slack_tension:
    symbol: S_2
    kind: force
    compare: true
    label: {en: Tension of the slack end, ru: Натяжение сбегающего конца}
    source: {note: {en: in the direction asked for, ru: в заданном направлении}}
    variants:
      - {when: rotation == "forward", formula: S_f}
      - {when: rotation == "reverse", formula: S_r}
      - {formula: "max(S_f, S_r)", source: {note: {en: in the stronger direction, ru: в направлении большего момента}}}
  tight_tension:
    {symbol: S_1, kind: force, compare: true, formula: k_S * S_2, source: *definition,
     label: {en: Tension of the tight end, ru: Натяжение набегающего конца}}
  peak_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    variants:
      - {method: refined, when: given(t), formula: S_1 * cos(phi) / (b * r * cos(psi)), source: *thick}
      - {formula: S_1 / (b * r), source: budynas}
  locking_ratio:
    symbol: lambda
    kind: number
    compare: true
    label: {en: Locking ratio, ru: Показатель самозатягивания}
    variants:
      - {when: rotation != "reverse" and a_1 < 0, formula: -k_S * a_1 / a_2, source: *lever}
      - {formula: 0, source: {note: {en: the tight end does not help the force, ru: набегающий конец не помогает силе}}}
  band_stress:
    {symbol: sigma, kind: pressure, compare: true, formula: S_1 / ((b - b_0) * delta), source: {note: {en: plain tension, ru: растяжение}},
     label: &stress {en: Stress in the band, ru: Напряжение в ленте}}

checks:
  band_stress: {that: sigma <= sigma_allow, level: optional, label: *stress}

not_checked:
  band_stress: {en: strength of the band, ru: прочность ленты}
  anchors: {en: "bending of the band, its rivets and anchors", ru: "изгиб ленты, заклёпки и крепления"}

assumptions:
  - en: >-
      The band is flexible, with a continuous lining. In forward rotation the drum's surface runs from the tight end to the
      slack one. The arms are perpendicular to the band's ends.
    ru: >-
      Лента гибкая, накладка сплошная. При прямом вращении поверхность барабана движется от набегающего конца к сбегающему.
      Плечи перпендикулярны концам ленты.

sketch:
  let:
    x_end: r * sin(min(alpha, 340 deg) / 2)
    y_end: r * cos(min(alpha, 340 deg) / 2)
    x_0: 1.6 * r - min(a_1, 0)
  shapes:
    - {draw: circle, at: [0, 0, r]}
    - {draw: sector, at: [0, 0, r, r + 0.07 * r, "90 deg - min(alpha, 340 deg) / 2", "90 deg + min(alpha, 340 deg) / 2"], style: shaded}
    - {draw: angle, at: [0, 0, 0.25 * r, "90 deg - min(alpha, 340 deg) / 2", "90 deg + min(alpha, 340 deg) / 2"], label: wrap_angle}
    - {draw: leader, at: [-x_end, y_end, -135 deg], label: tight_tension}
    - {draw: leader, at: [x_end, y_end, -100 deg], label: slack_tension}
    - {draw: leader, at: [-r * cos(45 deg), r * sin(45 deg), 135 deg], label: drum_radius}
    - {draw: line, at: ["x_0 + min(a_1, 0)", 0, "x_0 + max(l, a_1, a_2)", 0], style: bold}
    - {draw: circle, at: [x_0, 0, 0.06 * r], style: bold}
    - {draw: line, at: [x_0 + a_2, 0, x_0 + a_2, 0.8 * r], style: dashed}
    - {draw: line, at: [x_0 + a_1, 0, x_0 + a_1, 0.8 * r], style: dashed}
    - {draw: arrow, at: [x_0 + l, 0, -90 deg], label: actuating_force}
    - {draw: dimension, at: [x_0, 0.8 * r, x_0 + a_2, 0.8 * r], offset: 4, label: slack_arm}
    - {draw: dimension, at: ["x_0 + min(a_1, 0)", 0.8 * r, "x_0 + max(a_1, 0)", 0.8 * r], offset: 11, label: tight_arm, when: a_1 != 0}
    - {draw: dimension, at: [x_0, 0, x_0 + l, 0], offset: -7, label: force_arm}

charts:
  - title: {en: Effect of the coefficient of friction, ru: Влияние коэффициента трения}
    vary: friction_coefficient
    from: 0.5 * mu
    to: min(1.4 * mu, 1.5)
    show:
      - {value: braking_torque, limit: M_min}
      - {value: peak_pressure, limit: p_allow}
      - {value: locking_ratio, limit: 1}
  - title: {en: Effect of the angle of wrap, ru: Влияние угла обхвата}
    vary: wrap_angle
    from: 0.6 * alpha
    to: 1.25 * alpha
    show:
      - {value: braking_torque, limit: M_min}
      - {value: peak_pressure, limit: p_allow}

starter:
  inputs:
    actuating_force: 300 N
    force_arm: 700 mm
    slack_arm: 150 mm
    drum_radius: 250 mm
    width: 80 mm
    wrap_angle: 240 deg
    lining_thickness: 8 mm
    friction_coefficient: 0.33..0.45
    required_torque: 250 N*m
    allowable_pressure: 0.6 MPa

examples:
  - name: {en: A differential band, ru: Дифференциальный тормоз}
    source: Juvinall, Marshek. Fundamentals of Machine Component Design, 5th ed., sample problem 18.4
    inputs: {actuating_force: 427 N, force_arm: 700 mm, slack_arm: 150 mm, tight_arm: -35 mm, drum_radius: 250 mm, width: 80 mm,
             wrap_angle: 240 deg, friction_coefficient: 0.2, rotation: forward}
    expect: {classical.tight_tension: 10000 N, classical.slack_tension: 4328 N, classical.braking_torque: 1418 N*m,
             classical.peak_pressure: 0.5 MPa}
    tolerance: 0.2 %
    checks: {self_locking: pass}
  - name: {en: A simple band, ru: Простой тормоз}
    source: Juvinall, Marshek. Fundamentals of Machine Component Design, 5th ed., problem 18.33
    # With equal arms, the force is the slack tension.
    inputs: {actuating_force: 300 N, force_arm: 500 mm, slack_arm: 500 mm, drum_radius: 500 mm, width: 30 mm, wrap_angle: 235 deg,
             friction_coefficient: 0.45, rotation: forward}
    expect: {classical.braking_torque: 800 N*m, classical.peak_pressure: 127 kPa}
    tolerance: 0.3 %
