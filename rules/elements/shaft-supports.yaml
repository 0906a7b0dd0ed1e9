id: shaft-supports
version: 1.0.0
title: {en: Loads on a shaft's supports, ru: Нагрузки на опоры вала}
family: {en: "Shafts, screws and fits", ru: "Валы, винты и посадки"}
summary:
  en: >-
    Reactions and slopes at the two bearings of a shaft with forces, gears, pulleys and couplings. x runs from the middle of
    bearing A towards B. Seen from A with y up, z points right, and angles run clockwise from y.
  ru: >-
    Реакции и углы поворота в двух опорах вала с силами, зубчатыми колёсами, шкивами и муфтами. Ось x идёт от середины
    опоры A к B. Если смотреть от A и ось y направлена вверх, ось z направлена вправо, а углы отсчитываются от y по часовой стрелке.
only_computes: true
methods:
  single:
    title: {en: A beam on two hinges, ru: Балка на двух шарнирных опорах}

include:
  - {block: shaft-force, list: forces, prefix: force_, subscript: f, qualifier: {en: force, ru: сила}}
  - {block: shaft-gear, list: gears, prefix: gear_, subscript: g, qualifier: {en: gear, ru: колесо}}
  - {block: shaft-pulley, list: pulleys, prefix: pulley_, subscript: p, qualifier: {en: pulley, ru: шкив}}
  - {block: shaft-coupling, list: couplings, prefix: coupling_, subscript: c, qualifier: {en: coupling, ru: муфта}}
  # The signed values, such as a_reaction_y, exist only for a stated direction.
  - block: shaft-reactions
    when: rotation != "both"
    with:
      F_x: sum(F_x_f, F_x_g)
      F_y: sum(F_y_f, F_y_g, F_y_p)
      F_z: sum(F_z_f, F_z_g, F_z_p)
      M_xy: sum(M_xy_f, M_xy_g, M_xy_p)
      M_xz: sum(M_xz_f, M_xz_g, M_xz_p)
      G_Ay: sum(G_Ay_f, G_Ay_g, G_Ay_p)
      G_Az: sum(G_Az_f, G_Az_g, G_Az_p)
      G_By: sum(G_By_f, G_By_g, G_By_p)
      G_Bz: sum(G_Bz_f, G_Bz_g, G_Bz_p)
  - block: shaft-reactions
    when: rotation == "both"
    prefix: clockwise_
    subscript: prime
    qualifier: {en: clockwise, ru: по часовой}
    with:
      F_x: sum(F_x_f, F_x_prime_g)
      F_y: sum(F_y_f, F_y_prime_g, F_y_p)
      F_z: sum(F_z_f, F_z_prime_g, F_z_p)
      M_xy: sum(M_xy_f, M_xy_prime_g, M_xy_p)
      M_xz: sum(M_xz_f, M_xz_prime_g, M_xz_p)
      G_Ay: sum(G_Ay_f, G_Ay_prime_g, G_Ay_p)
      G_Az: sum(G_Az_f, G_Az_prime_g, G_Az_p)
      G_By: sum(G_By_f, G_By_prime_g, G_By_p)
      G_Bz: sum(G_Bz_f, G_Bz_prime_g, G_Bz_p)
  # Only a gear's forces change with the rotation.
  - block: shaft-reactions
    when: rotation == "both" and any(given(X_g))
    prefix: anticlockwise_
    subscript: star
    qualifier: {en: anticlockwise, ru: против часовой}
    with:
      F_x: sum(F_x_f, F_x_star_g)
      F_y: sum(F_y_f, F_y_star_g, F_y_p)
      F_z: sum(F_z_f, F_z_star_g, F_z_p)
      M_xy: sum(M_xy_f, M_xy_star_g, M_xy_p)
      M_xz: sum(M_xz_f, M_xz_star_g, M_xz_p)
      G_Ay: sum(G_Ay_f, G_Ay_star_g, G_Ay_p)
      G_Az: sum(G_Az_f, G_Az_star_g, G_Az_p)
      G_By: sum(G_By_f, G_By_star_g, G_By_p)
      G_Bz: sum(G_Bz_f, G_Bz_star_g, G_Bz_p)

groups:
  centres: {en: Pressure centres of angular-contact bearings, ru: Центры давления радиально-упорных подшипников}
  slopes: {en: Slopes at the supports, ru: Углы поворота в опорах}

inputs:
  span:
    {symbol: l, kind: length, above: 0 mm, usual: [5 mm, 20 m], synonyms: [bearing distance, пролёт],
     label: {en: Span between the bearings, ru: Расстояние между опорами}}
  rotation:
    kind: choice
    default: both
    label: {en: Rotation seen from A, ru: Вращение при взгляде от A}
    choices:
      clockwise: {en: clockwise, ru: по часовой стрелке}
      anticlockwise: {en: anticlockwise, ru: против часовой стрелки}
      both: {en: both, ru: в обе стороны}
    aliases: {anticlockwise: counterclockwise}
  load_factor:
    {symbol: K, kind: number, default: 1, above: 0, usual: [1, 4], label: {en: Load factor, ru: Коэффициент нагрузки}}
  a_centre_shift:
    {symbol: s_A, kind: length, default: 0 mm, usual: [= -l, = 2 * l], group: centres,
     label: {en: Outward shift of support A, ru: Смещение опоры A наружу}}
  b_centre_shift:
    {symbol: s_B, kind: length, default: 0 mm, usual: [= -l, = 2 * l], group: centres,
     label: {en: Outward shift of support B, ru: Смещение опоры B наружу}}
  shaft_diameter:
    {symbol: d_s, kind: length, optional: true, above: 0 mm, example: 45 mm, usual: [= l / 100, = 2 * l], group: slopes,
     label: {en: Shaft diameter, ru: Диаметр вала}}
  shaft_bore:
    {symbol: d_0, kind: length, default: 0 mm, at_least: 0 mm, usual: [= d_s / 50, = d_s], group: slopes,
     label: {en: Bore of the shaft, ru: Диаметр отверстия вала}}
  elastic_modulus:
    {symbol: E, kind: modulus, optional: true, above: 0 GPa, example: 210 GPa, usual: [1 GPa, 700 GPa], group: slopes,
     label: {en: Elastic modulus, ru: Модуль упругости}}
  a_allowable_slope:
    {symbol: psi_A_allow, kind: angle, unit: mrad, optional: true, above: 0 mrad, example: 1 mrad, usual: [0.1 mrad, 60 mrad],
     group: slopes, label: {en: Allowable slope at A, ru: Допускаемый угол поворота в опоре A}}
  b_allowable_slope:
    {symbol: psi_B_allow, kind: angle, unit: mrad, optional: true, above: 0 mrad, example: 1 mrad, usual: [0.1 mrad, 60 mrad],
     group: slopes, label: {en: Allowable slope at B, ru: Допускаемый угол поворота в опоре B}}

requires:
  - that: any(given(X_f)) or any(given(X_g)) or any(given(X_p)) or any(given(X_c))
    else:
      en: The shaft has no load. Give at least one entry under forces, gears, pulleys or couplings.
      ru: На валу нет нагрузок. Задайте хотя бы одну запись в forces, gears, pulleys или couplings.
  - that: L > 0
    input: span
    else:
      en: The shifts of the supports leave no span between them. A shift outwards is positive.
      ru: Со смещениями опор между ними не остаётся пролёта. Смещение наружу положительно.
  - that: d_0 < d_s
    input: shaft_bore
    else: {en: The bore must be below the shaft's diameter., ru: Диаметр отверстия должен быть меньше диаметра вала.}

steps:
  effective_span:
    symbol: L
    kind: length
    aside: true
    aside_unless: &shifted given(s_A) or given(s_B)
    label: {en: Effective span, ru: Расчётный пролёт}
    source: &definition {note: {en: by definition, ru: по определению}}
    variants:
      - {when: *shifted, formula: l + s_A + s_B}
      - {formula: l}
  second_moment:
    symbol: I
    unit: mm^4
    aside: true
    label: {en: Second moment of area, ru: Момент инерции сечения}
    source: *definition
    variants:
      - {when: given(d_0), formula: pi * (d_s^4 - d_0^4) / 64}
      - {formula: pi * d_s^4 / 64}
  a_radial_load:
    symbol: F_rA
    kind: force
    label: {en: Radial load on A, ru: Радиальная нагрузка на опору A}
    source: &statics {note: {en: statics, ru: из статики}}
    variants:
      - {when: rotation != "both", formula: R_A + K * sum(U_A_c)}
      - {when: &geared any(given(X_g)), formula: "max(R_A_prime, R_A_star) + K * sum(U_A_c)"}
      - {formula: R_A_prime + K * sum(U_A_c)}
  b_radial_load:
    symbol: F_rB
    kind: force
    label: {en: Radial load on B, ru: Радиальная нагрузка на опору B}
    source: *statics
    variants:
      - {when: rotation != "both", formula: R_B + K * sum(U_B_c)}
      - {when: *geared, formula: "max(R_B_prime, R_B_star) + K * sum(U_B_c)"}
      - {formula: R_B_prime + K * sum(U_B_c)}
  axial_load:
    symbol: A
    kind: force
    aside: true
    aside_unless: any(given(gear_n_hand)) or any(given(F_x_f))
    label: {en: Axial load, ru: Осевая нагрузка}
    source: *statics
    variants:
      - {when: rotation != "both", formula: abs(F_a)}
      - {when: *geared, formula: "max(abs(F_a_prime), abs(F_a_star))"}
      - {formula: abs(F_a_prime)}
  a_slope:
    symbol: psi_A
    kind: angle
    unit: mrad
    label: {en: Slope at A, ru: Угол поворота в опоре A}
    source: &beam {note: {en: elastic line of a uniform beam, ru: из уравнения упругой линии}}
    assumes: &uniform
      en: The shaft is of one section throughout, and shear adds nothing to its slope. The housing's errors add to the misalignment.
      ru: Сечение вала постоянно по длине, сдвиг на угол поворота не влияет. Погрешности корпуса увеличивают перекос.
    variants:
      - {when: rotation != "both", formula: phi_A + K * L / (6 * E * I) * sum(G_A_c)}
      - {when: *geared, formula: "max(phi_A_prime, phi_A_star) + K * L / (6 * E * I) * sum(G_A_c)"}
      - {formula: phi_A_prime + K * L / (6 * E * I) * sum(G_A_c)}
  b_slope:
    symbol: psi_B
    kind: angle
    unit: mrad
    label: {en: Slope at B, ru: Угол поворота в опоре B}
    source: *beam
    variants:
      - {when: rotation != "both", formula: phi_B + K * L / (6 * E * I) * sum(G_B_c)}
      - {when: *geared, formula: "max(phi_B_prime, phi_B_star) + K * L / (6 * E * I) * sum(G_B_c)"}
      - {formula: phi_B_prime + K * L / (6 * E * I) * sum(G_B_c)}

checks:
  a_slope: {that: psi_A <= psi_A_allow, level: optional, label: {en: Slope at A, ru: Угол поворота в опоре A}}
  b_slope: {that: psi_B <= psi_B_allow, level: optional, label: {en: Slope at B, ru: Угол поворота в опоре B}}

not_checked:
  a_radial_load: {en: the bearing at A, ru: подшипник опоры A}
  b_radial_load: {en: the bearing at B, ru: подшипник опоры B}
  axial_load: {en: what carries the axial load, ru: восприятие осевой нагрузки}
  strength: {en: the shaft's strength and fatigue, ru: прочность и усталость вала}
  deflection: {en: its deflection at the gears, ru: его прогиб под колёсами}
  critical_speed: {en: its critical speed, ru: его критическая частота вращения}
  a_slope: {en: the slope at A, ru: перекос в опоре A}
  b_slope: {en: the slope at B, ru: перекос в опоре B}

assumptions:
  - en: >-
      x runs from the middle of bearing A towards B. Seen from A with y up, z points right, and angles run clockwise from y.
      Loads and reactions are both forces on the shaft.
    ru: >-
      Ось x идёт от середины опоры A к B. Если смотреть от A и ось y направлена вверх, ось z направлена вправо, а углы
      отсчитываются от y по часовой стрелке. И нагрузки, и реакции — это силы, действующие на вал.
  - en: The shaft has two supports, and both are hinges. Its own weight counts only if it is entered as a force.
    ru: У вала две опоры, обе шарнирные. Его собственный вес учтён, только если задан как сила.

sketch:
  caption:
    en: From the top, the planes xy and xz, then positions and axial forces. A is on the left; a prime marks clockwise rotation
    ru: Сверху вниз — плоскости xy и xz, затем координаты и осевые силы. Опора A слева; штрих означает вращение по часовой стрелке
  let:
    u: L / 45
    X_A: -s_A
    X_B: l + s_B
  shapes:
    # The plane xy.
    - {draw: line, view: 1, at: [X_A, 0, X_B, 0], style: bold}
    - {draw: line, view: 1, at: [X_A, 0, X_f, 0], style: bold}
    - {draw: line, view: 1, at: [X_A, 0, X_g, 0], style: bold}
    - {draw: line, view: 1, at: [X_A, 0, X_p, 0], style: bold}
    - {draw: line, view: 1, at: [X_A, 0, X_c, 0], style: bold}
    - {draw: polygon, view: 1, at: [X_A, 0, X_A - u, -2 * u, X_A + u, -2 * u]}
    - {draw: polygon, view: 1, at: [X_B, 0, X_B - u, -2 * u, X_B + u, -2 * u]}
    - {draw: rectangle, view: 1, at: [X_g - u / 2, -2 * u, X_g + u / 2, 2 * u], style: shaded}
    - {draw: rectangle, view: 1, at: [X_p - u / 2, -2 * u, X_p + u / 2, 2 * u]}
    - {draw: rectangle, view: 1, at: [X_c - u, -u, X_c + u, u], style: hatched}
    - {draw: arrow, view: 1, at: [X_f, 0, 90 deg * F_y_f / abs(F_y_f)], label: force_n_y, when: F_y_f != 0}
    - {draw: arrow, view: 1, at: [X_g, -2 * u * F_y_g / abs(F_y_g), 90 deg * F_y_g / abs(F_y_g)], label: gear_n_force_y, when: F_y_g != 0}
    - {draw: arrow, view: 1, at: [X_g, -2 * u * F_y_prime_g / abs(F_y_prime_g), 90 deg * F_y_prime_g / abs(F_y_prime_g)], label: gear_n_clockwise_force_y, when: F_y_prime_g != 0}
    - {draw: arrow, view: 1, at: [X_p, -2 * u * F_y_p / abs(F_y_p), 90 deg * F_y_p / abs(F_y_p)], label: pulley_n_force_y, when: F_y_p != 0}
    - {draw: arrow, view: 1, at: [X_A, -u - u * R_Ay / abs(R_Ay), 90 deg * R_Ay / abs(R_Ay)], label: a_reaction_y, when: R_Ay != 0}
    - {draw: arrow, view: 1, at: [X_A, -u - u * R_Ay_prime / abs(R_Ay_prime), 90 deg * R_Ay_prime / abs(R_Ay_prime)], label: clockwise_a_reaction_y, when: R_Ay_prime != 0}
    - {draw: arrow, view: 1, at: [X_B, -u - u * R_By / abs(R_By), 90 deg * R_By / abs(R_By)], label: b_reaction_y, when: R_By != 0}
    - {draw: arrow, view: 1, at: [X_B, -u - u * R_By_prime / abs(R_By_prime), 90 deg * R_By_prime / abs(R_By_prime)], label: clockwise_b_reaction_y, when: R_By_prime != 0}
    - {draw: arrow, view: 1, at: [X_c, u, -90 deg], label: coupling_n_force}
    # The plane xz.
    - {draw: line, view: 2, at: [X_A, 0, X_B, 0], style: bold}
    - {draw: line, view: 2, at: [X_A, 0, X_f, 0], style: bold}
    - {draw: line, view: 2, at: [X_A, 0, X_g, 0], style: bold}
    - {draw: line, view: 2, at: [X_A, 0, X_p, 0], style: bold}
    - {draw: line, view: 2, at: [X_A, 0, X_c, 0], style: bold}
    - {draw: polygon, view: 2, at: [X_A, 0, X_A - u, -2 * u, X_A + u, -2 * u]}
    - {draw: polygon, view: 2, at: [X_B, 0, X_B - u, -2 * u, X_B + u, -2 * u]}
    - {draw: rectangle, view: 2, at: [X_g - u / 2, -2 * u, X_g + u / 2, 2 * u], style: shaded}
    - {draw: rectangle, view: 2, at: [X_p - u / 2, -2 * u, X_p + u / 2, 2 * u]}
    - {draw: rectangle, view: 2, at: [X_c - u, -u, X_c + u, u], style: hatched}
    - {draw: arrow, view: 2, at: [X_f, 0, 90 deg * F_z_f / abs(F_z_f)], label: force_n_z, when: F_z_f != 0}
    - {draw: arrow, view: 2, at: [X_g, -2 * u * F_z_g / abs(F_z_g), 90 deg * F_z_g / abs(F_z_g)], label: gear_n_force_z, when: F_z_g != 0}
    - {draw: arrow, view: 2, at: [X_g, -2 * u * F_z_prime_g / abs(F_z_prime_g), 90 deg * F_z_prime_g / abs(F_z_prime_g)], label: gear_n_clockwise_force_z, when: F_z_prime_g != 0}
    - {draw: arrow, view: 2, at: [X_p, -2 * u * F_z_p / abs(F_z_p), 90 deg * F_z_p / abs(F_z_p)], label: pulley_n_force_z, when: F_z_p != 0}
    - {draw: arrow, view: 2, at: [X_A, -u - u * R_Az / abs(R_Az), 90 deg * R_Az / abs(R_Az)], label: a_reaction_z, when: R_Az != 0}
    - {draw: arrow, view: 2, at: [X_A, -u - u * R_Az_prime / abs(R_Az_prime), 90 deg * R_Az_prime / abs(R_Az_prime)], label: clockwise_a_reaction_z, when: R_Az_prime != 0}
    - {draw: arrow, view: 2, at: [X_B, -u - u * R_Bz / abs(R_Bz), 90 deg * R_Bz / abs(R_Bz)], label: b_reaction_z, when: R_Bz != 0}
    - {draw: arrow, view: 2, at: [X_B, -u - u * R_Bz_prime / abs(R_Bz_prime), 90 deg * R_Bz_prime / abs(R_Bz_prime)], label: clockwise_b_reaction_z, when: R_Bz_prime != 0}
    # The positions, and the axial forces.
    - {draw: line, view: 3, at: [X_A, 0, X_B, 0], style: bold}
    - {draw: line, view: 3, at: [X_A, 0, X_f, 0], style: bold}
    - {draw: line, view: 3, at: [X_A, 0, X_g, 0], style: bold}
    - {draw: line, view: 3, at: [X_A, 0, X_p, 0], style: bold}
    - {draw: line, view: 3, at: [X_A, 0, X_c, 0], style: bold}
    - {draw: polygon, view: 3, at: [X_A, 0, X_A - u, -2 * u, X_A + u, -2 * u]}
    - {draw: polygon, view: 3, at: [X_B, 0, X_B - u, -2 * u, X_B + u, -2 * u]}
    - {draw: dimension, view: 3, at: ["min(0 mm, X_f)", 0, "max(0 mm, X_f)", 0], offset: -6, label: force_n_position, when: X_f != 0}
    - {draw: dimension, view: 3, at: ["min(0 mm, X_g)", 0, "max(0 mm, X_g)", 0], offset: -6, label: gear_n_position, when: X_g != 0}
    - {draw: dimension, view: 3, at: ["min(0 mm, X_p)", 0, "max(0 mm, X_p)", 0], offset: -6, label: pulley_n_position, when: X_p != 0}
    - {draw: dimension, view: 3, at: ["min(0 mm, X_c)", 0, "max(0 mm, X_c)", 0], offset: -6, label: coupling_n_position, when: X_c != 0}
    - {draw: dimension, view: 3, at: [0, 0, l, 0], offset: -6, label: span}
    - {draw: arrow, view: 3, at: [X_f, u, 90 deg - 90 deg * F_x_f / abs(F_x_f)], label: force_n_x, when: F_x_f != 0}
    - {draw: arrow, view: 3, at: [X_g, u, 90 deg - 90 deg * F_x_g / abs(F_x_g)], label: gear_n_force_x, when: F_x_g != 0}
    - {draw: arrow, view: 3, at: [X_g, u, 90 deg - 90 deg * F_x_prime_g / abs(F_x_prime_g)], label: gear_n_clockwise_force_x, when: F_x_prime_g != 0}

starter:
  inputs:
    span: 200 mm
    rotation: clockwise
    gears:
      - {position: 70 mm, torque: 400 N*m, pitch_diameter: 240 mm, mesh_angle: 0 deg, role: driven}
    couplings:
      - {position: 290 mm, force: 1.5 kN}
    shaft_diameter: 45 mm
    elastic_modulus: 210 GPa
    a_allowable_slope: 1 mrad
    b_allowable_slope: 1 mrad

examples:
  - name: {en: An overhung helical pinion, ru: Консольная косозубая шестерня}
    source: Shigley's Mechanical Engineering Design, chapter 13, figure 13-39; hand and rotation are inferred from the printed force
    inputs:
      span: 10 in
      rotation: anticlockwise
      gears:
        - {position: 13 in, torque: 35 lbf*in, pitch_diameter: 1.732 in, mesh_angle: 0 deg, role: driving, helix_angle: 30 deg, hand: right}
    expect: {axial_force: -23.3 lbf, a_reaction_y: -3.1 lbf, a_reaction_z: 12.1 lbf, b_reaction_y: 20.1 lbf, b_reaction_z: -52.5 lbf}
    tolerance: 1 %
  - name: {en: A spur gear between the bearings, ru: Прямозубое колесо между опорами}
    source: {en: "The lever rule, on the tooth force 2T/(d·cos 20°) = 3547.3 N", ru: "Правило рычага для силы в зацеплении 2T/(d·cos 20°) = 3547,3 Н"}
    inputs:
      span: 200 mm
      gears: [{position: 70 mm, torque: 400 N*m, pitch_diameter: 240 mm, mesh_angle: 30 deg, role: driven}]
    expect: {a_radial_load: 2305.7 N, b_radial_load: 1241.5 N}
    verdict: incomplete
  - name: {en: An overhung pulley and a coupling, ru: Консольные шкив и муфта}
    source: {en: "The lever rule: 800 + 600 N at A, and 3800 + 100 N at B", ru: "Правило рычага: 800 + 600 Н в опоре A и 3800 + 100 Н в опоре B"}
    inputs:
      span: 300 mm
      pulleys: [{position: 380 mm, pull_angle: 200 deg, torque: 150 N*m, pitch_diameter: 200 mm, pull_factor: 2}]
      couplings: [{position: -60 mm, force: 500 N}]
    expect: {a_radial_load: 1400 N, b_radial_load: 3900 N}
  - name: {en: A force at mid-span, ru: Сила посередине пролёта}
    source: {en: "The slope of a simply supported beam, F·l²/(16·E·I)", ru: "Угол поворота балки на двух опорах, F·l²/(16·E·I)"}
    inputs:
      span: 400 mm
      forces: [{position: 200 mm, y: -5 kN}]
      shaft_diameter: 40 mm
      elastic_modulus: 210 GPa
      a_allowable_slope: 2.9 mrad
      b_allowable_slope: 0.9 mrad
    expect: {a_radial_load: 2500 N, a_slope: 1.8947 mrad, b_slope: 1.8947 mrad}
    checks: {a_slope: pass, b_slope: fail}
