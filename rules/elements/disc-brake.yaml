id: disc-brake
version: 1.1.0
title: {en: Disc brake, ru: Дисковый тормоз}
summary:
  en: Friction radius, torque, peak pressure, pad lift and wheel lock, for a pad of any shape that may wear unevenly.
  ru: Радиус трения, тормозной момент, давление, прилегание и заклинивание колёс для накладки любой формы при неравномерном износе.
material_kinds: [lining]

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
     synonyms: [force, load, normal force, actuating force, F, сила, усилие, нагрузка, прижатие]}
  friction_surfaces:
    {symbol: n, kind: count, default: 2, at_least: 1, label: {en: Number of friction surfaces, ru: Число поверхностей трения}}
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
  inner_radius:
    symbol: rho_1
    kind: length
    optional: true
    above: 0 mm
    label: &inner_radius {en: Inner radius of the pad, ru: Внутренний радиус накладки}
    only: &not_round
      that: not given(R)
      else:
        en: A round pad takes its radii from pad_radius and pad_centre_radius. Remove this.
        ru: Радиусы круглой накладки следуют из pad_radius и pad_centre_radius. Удалите эту величину.
  outer_radius:
    {symbol: rho_2, kind: length, optional: true, above: 0 mm, only: *not_round,
     label: &outer_radius {en: Outer radius of the pad, ru: Наружный радиус накладки}}
  pad_angle:
    {symbol: alpha, kind: angle, optional: true, above: 0 deg, at_most: 360 deg,
     label: {en: Angle of a sector pad, ru: Угол кольцевого сектора}}
  pad_radius:
    {symbol: R, kind: length, optional: true, above: 0 mm, example: 30 mm,
     label: {en: Radius of a round pad, ru: Радиус круглой накладки}}
  pad_centre_radius:
    {symbol: c, kind: length, optional: true, above: 0 mm, example: 120 mm,
     label: {en: Distance to the round pad's centre, ru: Расстояние до центра круглой накладки}}
  pad_outline:
    {kind: outline, optional: true, label: {en: Outline of the pad, ru: Контур накладки},
     example: "{unit: mm, polygons: [[[-50, 170], [50, 170], [90, 300], [-90, 300]]]}"}
  inner_wear:
    symbol: delta_1
    kind: length
    optional: true
    above: 0 mm
    example: 2 mm
    label: {en: Wear at the inner radius, ru: Износ на внутреннем радиусе}
    only: &run_in
      that: condition == "run-in"
      else:
        en: "Uneven wear and a friction law belong to a run-in pad. Remove this, or set `condition: run-in`."
        ru: "Неравномерный износ и закон трения относятся к приработанной накладке. Удалите величину или задайте `condition: run-in`."
  outer_wear:
    {symbol: delta_2, kind: length, optional: true, at_least: 0 mm, only: *run_in, example: 3 mm,
     label: {en: Wear at the outer radius, ru: Износ на наружном радиусе}}
  wear_gradient:
    {symbol: C, kind: per_length, unit: m^-1, optional: true, only: *run_in, example: 3 1/m,
     label: &wear_gradient {en: Wear gradient, ru: Коэффициент неравномерности износа}}
  force_offset:
    {symbol: Δy, kind: length, optional: true, only: *run_in, example: 5 mm,
     label: {en: Outward offset of the clamping force, ru: Смещение силы нажатия наружу}}
  speed:
    {symbol: omega, kind: rotational_speed, optional: true, at_least: 0 rpm, example: 500 rpm,
     label: {en: Rotational speed, ru: Частота вращения},
     synonyms: [rpm, revs, revolutions, rotation, angular velocity, обороты, число оборотов, частота, скорость вращения, угловая скорость]}
  pressure_exponent:
    {symbol: a, kind: number, default: 0, above: -1, only: *run_in,
     label: {en: Pressure exponent of the friction law, ru: Показатель степени давления в законе трения}}
  reference_pressure:
    symbol: p_0
    kind: pressure
    optional: true
    above: 0 MPa
    example: 0.5 MPa
    label: {en: Reference pressure of the friction law, ru: Базовое давление в законе трения}
    only:
      that: condition == "run-in" and given(a)
      else:
        en: This is used only with pressure_exponent, for a run-in pad. Add that, or remove this.
        ru: Величина нужна только вместе с pressure_exponent, для приработанной накладки. Задайте его или удалите её.
  speed_exponent:
    {symbol: b, kind: number, default: 0, only: *run_in,
     label: {en: Speed exponent of the friction law, ru: Показатель степени скорости в законе трения}}
  reference_speed:
    symbol: v_0
    kind: speed
    optional: true
    above: 0 m/s
    example: 10 m/s
    label: {en: Reference speed of the friction law, ru: Базовая скорость в законе трения}
    only:
      that: condition == "run-in" and given(b)
      else:
        en: This is used only with speed_exponent, for a run-in pad. Add that, or remove this.
        ru: Величина нужна только вместе со speed_exponent, для приработанной накладки. Задайте его или удалите её.
  required_torque:
    {symbol: M_min, kind: torque, optional: true, above: 0 N*m, label: {en: Required torque, ru: Требуемый тормозной момент},
     synonyms: [torque, moment, момент, крутящий момент]}
  allowable_pressure:
    {symbol: p_allow, kind: pressure, optional: true, above: 0 MPa, example: 1 MPa,
     label: {en: Allowable peak pressure, ru: Допускаемое наибольшее давление},
     synonyms: [pressure limit, max pressure, permissible pressure, предельное давление, допустимое давление]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 18 m/s,
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения}}
  max_torque:
    {symbol: M_max, kind: torque, optional: true, above: 0 N*m, example: 2500 N*m,
     label: {en: Largest permitted torque, ru: Наибольший допустимый момент}}
  adhesion_coefficient:
    {symbol: psi, kind: number, optional: true, above: 0, at_most: 2, example: 0.12,
     label: {en: Coefficient of adhesion, ru: Коэффициент сцепления}}
  axle_load:
    {symbol: G, kind: force, optional: true, above: 0 N, example: 100 kN, label: {en: Axle load, ru: Осевая нагрузка колёсной пары}}
  wheel_diameter:
    {symbol: D, kind: length, optional: true, above: 0 mm, example: 950 mm, label: {en: Wheel diameter, ru: Диаметр колеса}}
  discs_per_axle:
    {symbol: m, kind: count, default: 1, at_least: 1, label: {en: Discs on one axle, ru: Число дисков на оси}}

requires:
  - that: given(alpha) or given(R) or given(c) or given(pad_outline)
    input: pad_angle
    else:
      en: "Describe the pad: inner_radius, outer_radius and pad_angle; or pad_radius and pad_centre_radius; or pad_outline."
      ru: "Опишите накладку: inner_radius, outer_radius и pad_angle; либо pad_radius и pad_centre_radius; либо pad_outline."
  - that: not (given(alpha) and (given(R) or given(c) or given(pad_outline)))
    input: pad_angle
    else: &one_shape
      en: The pad is described twice. Keep one of pad_angle, pad_radius with pad_centre_radius, and pad_outline.
      ru: Накладка описана дважды. Оставьте одно из pad_angle, pad_radius с pad_centre_radius и pad_outline.
  - {that: not (given(pad_outline) and (given(R) or given(c))), input: pad_outline, else: *one_shape}
  - that: not given(alpha) or (given(rho_1) and given(rho_2))
    input: pad_angle
    else: {en: A sector needs inner_radius and outer_radius. Add them., ru: Для сектора нужны inner_radius и outer_radius. Задайте их.}
  - that: (given(R) and given(c)) or not (given(R) or given(c))
    input: pad_radius
    else:
      en: A round pad needs both pad_radius and pad_centre_radius. Add the other.
      ru: Для круглой накладки нужны и pad_radius, и pad_centre_radius. Задайте недостающую величину.
  - that: R < c
    else:
      en: The pad covers the disc's axis. Make pad_radius smaller than pad_centre_radius.
      ru: Накладка накрывает ось диска. Задайте pad_radius меньше pad_centre_radius.
  - that: not given(pad_outline) or condition == "new" or (rho_1 > 0 and rho_2 > 0)
    input: pad_outline
    else:
      en: The outline does not cross the positive y axis. Give inner_radius and outer_radius.
      ru: Контур не пересекает положительную полуось y. Задайте inner_radius и outer_radius.
  - that: given(R) or rho_1 < rho_2
    input: inner_radius
    else:
      en: The inner radius must be smaller than the outer radius.
      ru: Внутренний радиус должен быть меньше наружного.
  - that: not (given(pad_outline) and given(rho_1)) or 0.8 * nearest_radius(pad_outline) <= rho_1 < highest_y(pad_outline)
    input: inner_radius
    else: &off_the_pad
      en: This radius lies well off the outline. Check it and the outline's unit, and lay the pad along the positive y axis.
      ru: Этот радиус лежит далеко за контуром. Проверьте его и единицу контура; накладка должна лежать вдоль положительной полуоси y.
  - that: not (given(pad_outline) and given(rho_2)) or nearest_radius(pad_outline) < rho_2 <= 1.1 * farthest_radius(pad_outline)
    input: outer_radius
    else: *off_the_pad
  - that: (given(delta_1) and given(delta_2)) or not (given(delta_1) or given(delta_2))
    input: inner_wear
    else: {en: Give both inner_wear and outer_wear., ru: "Задайте и inner_wear, и outer_wear."}
  - that: not (given(Δy) and (given(delta_1) or given(C)))
    input: force_offset
    else: &one_wear
      en: Uneven wear is given twice. Keep one of inner_wear with outer_wear, wear_gradient, and force_offset.
      ru: Неравномерный износ задан дважды. Оставьте одно из inner_wear с outer_wear, wear_gradient и force_offset.
  - {that: not (given(C) and given(delta_1)), input: wear_gradient, else: *one_wear}
  - that: condition == "new" or a == 0 or given(p_0)
    input: reference_pressure
    else: {en: A pressure exponent needs its reference pressure. Add it., ru: К показателю степени давления нужно базовое давление. Задайте его.}
  - that: condition == "new" or b == 0 or given(v_0)
    input: reference_speed
    else: {en: A speed exponent needs its reference speed. Add it., ru: К показателю степени скорости нужна базовая скорость. Задайте её.}
  - that: condition == "new" or b == 0 or (given(omega) and omega > 0)
    input: speed
    else: {en: A speed exponent needs a speed above zero. Give it., ru: При показателе степени скорости нужна частота вращения больше нуля. Задайте её.}

methods:
  classical:
    title: {en: even wear and constant friction, ru: равномерный износ и постоянный коэффициент трения}
  refined:
    title: {en: "uneven wear when run-in, equal work when new", ru: неравномерный износ; для новой накладки — равенство работ}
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
  inner_radius:
    symbol: rho_1
    kind: length
    when: &radii_needed condition == "run-in" or not given(pad_outline)
    label: *inner_radius
    source: &geometry {note: {en: geometry, ru: из геометрии}}
    variants:
      - {when: given(R), formula: c - R}
      - {formula: inner_crossing(pad_outline), solves: [rho_1 == min(y), x == 0]}
  outer_radius:
    symbol: rho_2
    kind: length
    when: *radii_needed
    label: *outer_radius
    source: *geometry
    variants:
      - {when: given(R), formula: c + R}
      - {formula: outer_crossing(pad_outline), solves: [rho_2 == max(y), x == 0]}
  pad:
    kind: outline
    when: not given(alpha) or given(a) or given(b)
    label: {en: The pad, ru: Накладка}
    source: *geometry
    variants:
      - {when: given(alpha), formula: "sector(rho_1, rho_2, alpha)"}
      - {when: given(R), formula: "circle(c, R)"}
      - {formula: pad_outline}
  half_angle_sine:
    symbol: s
    kind: number
    when: given(alpha)
    label: {en: Sine of half the pad's angle, ru: Синус половины угла сектора}
    formula: sin(alpha / 2)
    source: {note: {en: notation, ru: обозначение}}
  pad_area:
    symbol: S
    kind: area
    label: {en: Area of the pad, ru: Площадь накладки}
    source: *geometry
    variants:
      - {when: given(alpha), formula: alpha * (rho_2^2 - rho_1^2) / 2}
      - {when: given(R), formula: pi * R^2}
      - {formula: area(pad), solves: S == integral(1)}
  area_moment:
    symbol: S_y
    kind: volume
    label: {en: First moment of the area, ru: Статический момент площади}
    source: *geometry
    variants:
      - {when: given(alpha), formula: 2/3 * s * (rho_2^3 - rho_1^3)}
      - {when: given(R), formula: c * S}
      - {formula: integral_y(pad), solves: S_y == integral(y)}
  radius_moment:
    symbol: S_rho
    kind: volume
    when: condition == "new" and not given(alpha)
    label: {en: Integral of ρ over the pad, ru: Интеграл от ρ по накладке}
    formula: integral_rho(pad)
    solves: S_rho == integral(rho)
    source: *geometry
  integral_0:
    symbol: I_0
    kind: length
    when: condition == "run-in"
    label: {en: Integral of 1/ρ over the pad, ru: Интеграл от 1/ρ по накладке}
    source: *geometry
    variants:
      - {when: given(alpha), formula: alpha * (rho_2 - rho_1)}
      - {formula: integral_1_over_rho(pad), solves: I_0 == integral(1 / rho)}
  integral_1:
    symbol: I_1
    kind: area
    when: condition == "run-in"
    label: {en: Integral of y/ρ over the pad, ru: Интеграл от y/ρ по накладке}
    source: *geometry
    variants:
      - {when: given(alpha), formula: s * (rho_2^2 - rho_1^2)}
      - {formula: integral_y_over_rho(pad), solves: I_1 == integral(y / rho)}
  integral_2:
    symbol: I_2
    kind: volume
    method: refined
    when: condition == "run-in" and not (given(a) or given(b))
    label: {en: Integral of y²/ρ over the pad, ru: Интеграл от y²/ρ по накладке}
    source: *geometry
    variants:
      - {when: given(alpha), formula: (alpha + sin(alpha)) * (rho_2^3 - rho_1^3) / 6}
      - {formula: integral_yy_over_rho(pad), solves: I_2 == integral(y^2 / rho)}
  nearest_radius:
    symbol: rho_min
    kind: length
    method: classical
    when: condition == "run-in" and given(pad_outline)
    label: {en: Least radius on the pad, ru: Наименьший радиус на накладке}
    formula: nearest_radius(pad)
    solves: rho_min == min(rho)
    source: *geometry
  farthest_radius:
    symbol: rho_max
    kind: length
    when: given(omega) and given(pad_outline)
    label: {en: Largest radius on the pad, ru: Наибольший радиус на накладке}
    formula: farthest_radius(pad)
    solves: rho_max == max(rho)
    source: *geometry
  lowest_y:
    symbol: y_1
    kind: length
    method: refined
    when: condition == "run-in"
    label: {en: Least y on the pad, ru: Наименьшая ордината накладки}
    source: *geometry
    variants:
      - {when: given(alpha) and alpha <= 180 deg, formula: rho_1 * cos(alpha / 2)}
      - {when: given(alpha), formula: rho_2 * cos(alpha / 2)}
      - {when: given(R), formula: rho_1}
      - {formula: lowest_y(pad), solves: y_1 == min(y)}
  highest_y:
    symbol: y_2
    kind: length
    method: refined
    when: condition == "run-in"
    label: {en: Largest y on the pad, ru: Наибольшая ордината накладки}
    source: *geometry
    variants:
      - {when: given(pad_outline), formula: highest_y(pad), solves: y_2 == max(y)}
      - {formula: rho_2}
  optimal_force_radius:
    symbol: y_0
    kind: length
    compare: true
    label: {en: Position of the force for even wear, ru: Оптимальный радиус приложения силы нажатия}
    source: &equilibrium {note: {en: equilibrium, ru: из равновесия}}
    variants:
      - {when: condition == "new", formula: S_y / S}
      - method: refined
        when: given(a) or given(b)
        formula: pressure_centre(pad, rho_1, 0, a, b)
        solves: [y_0 == integral(u * y) / integral(u), &shape u == (w * (rho_1 / rho)^(1 + b))^(1 / (1 + a)), w == 1]
      - {formula: I_1 / I_0}
  inner_lift_line:
    symbol: y_e
    kind: length
    method: refined
    when: given(Δy)
    label: {en: Line where wear vanishes at the inner edge, ru: Линия нулевого износа у внутреннего края}
    formula: min(y_1, rho_1)
    source: *geometry
  outermost_centre:
    symbol: y_max
    kind: length
    method: refined
    when: given(Δy)
    label: {en: Centre of pressure as the inner edge lifts, ru: Центр давления при отрыве внутреннего края}
    source: *equilibrium
    variants:
      - when: given(a) or given(b)
        formula: pressure_centre_at_lift(pad, y_e, a, b)
        solves: [y_max == integral(u * y) / integral(u), w == (y - y_e) / (y_2 - y_e)]
      - {formula: (I_2 - y_e * I_1) / (I_1 - y_e * I_0)}
  innermost_centre:
    symbol: y_min
    kind: length
    method: refined
    when: given(Δy)
    label: {en: Centre of pressure as the outer edge lifts, ru: Центр давления при отрыве наружного края}
    source: *equilibrium
    variants:
      - when: given(a) or given(b)
        formula: pressure_centre_at_lift(pad, y_2, a, b)
        solves: [y_min == integral(u * y) / integral(u), w == (y_2 - y) / (y_2 - rho_1)]
      - {formula: (y_2 * I_1 - I_2) / (y_2 * I_0 - I_1)}
  least_offset:
    {symbol: Δy_min, kind: length, method: refined, formula: y_min - y_0, source: *equilibrium,
     label: {en: Least offset with full contact, ru: Наименьшее смещение при полном прилегании}}
  largest_offset:
    {symbol: Δy_max, kind: length, method: refined, formula: y_max - y_0, source: *equilibrium,
     label: {en: Largest offset with full contact, ru: Наибольшее смещение при полном прилегании}}
  wear_gradient:
    symbol: C
    kind: per_length
    unit: m^-1
    method: refined
    when: condition == "run-in"
    label: *wear_gradient
    source: *equilibrium
    variants:
      - when: given(delta_1)
        formula: (delta_2 - delta_1) / (delta_1 * (rho_2 - rho_1))
        source: {ref: brakes, eq: 2}
      - when: not given(Δy) or Δy == 0
        formula: 0
        source: {note: {en: even wear, ru: износ равномерен}}
      - when: not Δy_min <= Δy <= Δy_max
        absent: {en: No gradient gives this offset., ru: Такое смещение недостижимо.}
      - when: given(a) or given(b)
        formula: gradient_for_centre(pad, rho_1, y_0 + Δy, a, b)
        solves: [integral(u * y) / integral(u) == y_0 + Δy, &wear_law w == 1 + C * (y - rho_1)]
      - formula: Δy * I_0 / (I_2 - (y_0 + Δy) * I_1 + rho_1 * Δy * I_0)
  wear_drop:
    symbol: lambda
    kind: number
    method: refined
    label: {en: Largest drop of the relative wear w below 1, ru: Наибольшее снижение относительного износа w от единицы}
    source: {ref: brakes, eq: 1}
    variants:
      - {when: condition == "new", formula: 0, source: {note: {en: uniform pressure, ru: давление равномерно}}}
      - {when: C >= 0, formula: C * (rho_1 - y_1)}
      - {formula: C * (rho_1 - y_2)}
  wear_integral:
    symbol: W
    kind: area
    method: refined
    when: condition == "run-in" and (not given(alpha) or given(a) or given(b))
    label: {en: Integral of w over the pad, ru: Интеграл от w по накладке}
    formula: (1 - C * rho_1) * S + C * S_y
    source: &any_shape {ref: brakes, eq: 9–12}
  wear_over_radius_integral:
    symbol: J
    kind: length
    method: refined
    when: condition == "run-in" and not (given(alpha) and (given(a) or given(b)))
    label: {en: Integral of w/ρ over the pad, ru: Интеграл от w/ρ по накладке}
    formula: (1 - C * rho_1) * I_0 + C * I_1
    source: *any_shape
  sector_numerator:
    symbol: X
    kind: length
    method: refined
    when: condition == "run-in" and given(alpha)
    label: {en: Numerator of the sector's formula, ru: Числитель формулы для сектора}
    formula: alpha * (1 - C * rho_1) * ((rho_1 + rho_2) / 2) + 2/3 * C * (rho_1^2 + rho_1 * rho_2 + rho_2^2) * s
    source: &sector {ref: brakes, eq: 8}
  sector_denominator:
    symbol: Y
    kind: number
    method: refined
    when: condition == "run-in" and given(alpha)
    label: {en: Denominator of the sector's formula, ru: Знаменатель формулы для сектора}
    formula: alpha * (1 - C * rho_1) + C * (rho_1 + rho_2) * s
    source: *sector
  friction_radius:
    symbol: r
    kind: length
    compare: true
    label: {en: Effective friction radius, ru: Эффективный радиус трения}
    variants:
      - {method: classical, when: condition == "run-in" and given(alpha), formula: (rho_1 + rho_2) / 2, source: brakes}
      - {method: classical, when: condition == "run-in", formula: S / I_0, source: *any_shape}
      - method: classical
        when: given(alpha)
        formula: 2/3 * ((rho_2^3 - rho_1^3) / (rho_2^2 - rho_1^2))
        source: {ref: pivots, eq: 14}
      - {method: classical, formula: S_rho / S, source: {note: {en: uniform pressure, ru: давление равномерно}}}
      - {method: refined, when: condition == "run-in" and given(alpha), formula: X / Y, source: *sector}
      - {method: refined, when: condition == "run-in", formula: W / J, source: *any_shape}
      - {method: refined, when: given(alpha), formula: cbrt((rho_1^3 + rho_2^3) / 2), source: {ref: pivots, eq: "4, 5"}}
  centre_of_pressure:
    symbol: y_p
    kind: length
    method: refined
    when: condition == "run-in"
    label: {en: Centre of pressure, ru: Центр давления}
    source: *equilibrium
    variants:
      - when: given(a) or given(b)
        formula: pressure_centre(pad, rho_1, C, a, b)
        solves: [y_p == integral(u * y) / integral(u), *wear_law]
      - {formula: ((1 - C * rho_1) * I_1 + C * I_2) / J}
  shape_integral:
    symbol: U
    kind: area
    method: refined
    when: &by_integration condition == "run-in" and (not given(alpha) or given(a) or given(b))
    label: {en: Integral of the relative pressure, ru: Интеграл относительного давления}
    formula: pressure_shape_integral(pad, rho_1, C, a, b)
    solves: [U == integral(u), *shape, *wear_law]
    source: &law {note: {en: wear follows friction power, ru: износ пропорционален мощности трения}}
  shape_peak:
    symbol: u_max
    kind: number
    method: refined
    when: *by_integration
    label: {en: Largest relative pressure, ru: Наибольшее относительное давление}
    formula: pressure_shape_peak(pad, rho_1, C, a, b)
    solves: u_max == max(u)
    source: *law
  unit_pressure:
    {symbol: p_1, kind: pressure, method: refined, formula: N / U, source: *equilibrium,
     label: {en: Pressure where u = 1, ru: Давление при u = 1}}
  peak_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    source: *equilibrium
    variants:
      - {when: condition == "new", formula: N / S}
      - {method: classical, when: given(pad_outline), formula: N / (I_0 * rho_min)}
      - {method: classical, formula: N / (I_0 * rho_1)}
      - {when: *by_integration, formula: p_1 * u_max}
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
  adhesion_torque:
    symbol: M_psi
    kind: torque
    label: {en: Torque that adhesion can take, ru: Предельный момент по сцеплению}
    formula: psi * G * D / (2 * m)
    source: *equilibrium
  lock_torque:
    symbol: M_allow
    kind: torque
    label: {en: Torque limit against wheel lock, ru: Допускаемый момент по заклиниванию колёс}
    source: {note: {en: the lower limit given, ru: меньший из заданных пределов}}
    variants:
      - {when: given(M_max) and given(psi), formula: "min(M_max, M_psi)"}
      - {when: given(M_max), formula: M_max}
      - {formula: M_psi}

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
  bulk_temperature: {en: heating of the disc, ru: нагрев диска}
  face_temperature: {en: temperature of the rubbing face, ru: температура поверхности трения}
  pad_life: {en: pad life, ru: ресурс накладок}
  fade: {en: loss of friction when hot, ru: падение трения при нагреве}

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
