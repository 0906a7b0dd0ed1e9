# How hot the stop of `stopping` makes a brake's disc, in bulk and at its face.
id: disc-heat
defaults: {slips: "false", slows: "false", omega_f: 0 rpm}  # as in `stop-motion`
reads: [E, M_L, M_s, R, S, Z, c, condition, kappa, n, omega, pad, pad_outline, r, rho_1, rho_2, stop_time, t_s]

include:
  - block: brake-heat
    with:
      slips: slips
      P_h: M_s * omega
      E_h: gamma * E
      heated: given(h_d) or given(m_d)
      has_hub: given(h_d) and given(m_d)
      m_rim: m_ring

inputs:
  disc_thickness:
    {symbol: h_d, kind: length, optional: true, above: 0 mm, group: heat, example: 30 mm,
     label: {en: "Thickness of the disc, or of both its cheeks", ru: Толщина диска или обеих его щёк},
     usual: [= sqrt(S) / 300, = 5 * sqrt(S)]}
  disc_material:
    {kind: material, kinds: [disc], supplies: disc_, optional: true, group: heat, example: grey-iron,
     label: {en: Material of the disc, ru: Материал диска}}
  disc_conductivity:
    {symbol: lambda_d, kind: conductivity, optional: true, above: 0 W/(m*K), usual: [0.1 W/(m*K), 450 W/(m*K)], group: heat,
     example: 52 W/(m*K), label: {en: Thermal conductivity of the disc, ru: Теплопроводность диска}}
  disc_density:
    {symbol: rho_d, kind: density, optional: true, above: 0 kg/m^3, usual: [500 kg/m^3, 12000 kg/m^3], group: heat,
     example: 7200 kg/m^3, label: {en: Density of the disc, ru: Плотность диска}}
  disc_specific_heat:
    {symbol: c_d, kind: specific_heat, optional: true, above: 0 J/(kg*K), usual: [200 J/(kg*K), 2500 J/(kg*K)], group: heat,
     example: 420 J/(kg*K), label: {en: Specific heat of the disc, ru: Удельная теплоёмкость диска}}
  lining_conductivity:
    {symbol: lambda_l, kind: conductivity, optional: true, above: 0 W/(m*K), usual: [0.1 W/(m*K), 450 W/(m*K)], group: heat,
     example: 0.8 W/(m*K), label: {en: Thermal conductivity of the lining, ru: Теплопроводность накладки}}
  lining_density:
    {symbol: rho_l, kind: density, optional: true, above: 0 kg/m^3, usual: [500 kg/m^3, 12000 kg/m^3], group: heat,
     example: 2800 kg/m^3, label: {en: Density of the lining, ru: Плотность накладки}}
  lining_specific_heat:
    {symbol: c_l, kind: specific_heat, optional: true, above: 0 J/(kg*K), usual: [200 J/(kg*K), 2500 J/(kg*K)], group: heat,
     example: 1250 J/(kg*K), label: {en: Specific heat of the lining, ru: Удельная теплоёмкость накладки}}
  disc_mass:
    {symbol: m_d, kind: mass, optional: true, above: 0 kg, group: heat, example: 60 kg,
     label: {en: Mass of the whole disc, ru: Масса всего диска},
     usual: [[5 g, = m_ring / 5], [= 10 * m_ring, "= 10000 [kg/m^3] * n * A_s^1.5"]]}
  allowable_peak_temperature:
    symbol: T_f_allow
    kind: temperature
    optional: true
    safe_end: min
    group: heat
    example: 650 degC
    usual: [40 degC, 2000 degC]
    label: {en: Allowable temperature of the face, ru: Допускаемая температура поверхности}
    only:
      that: not given(pad_outline)
      else: &sector_or_round
        en: The temperature of the face is known for a sector and a round pad only, not for an outline.
        ru: Температура поверхности известна только для сектора и круглой накладки, но не для контура.

requires:
  - that: not (given(h_d) and given(m_d)) or given(rho_d)
    input: disc_density
    else:
      en: One stop heats only the swept ring, whose mass needs this. Add it, or disc_material.
      ru: За одно торможение нагревается только кольцо под дорожкой трения, и для его массы нужна эта величина. Задайте её или disc_material.

steps:
  swept_area:
    symbol: A_s
    kind: area
    when: &heated (given(h_d) or given(m_d)) and not slips
    aside: true
    label: {en: Swept area of one face, ru: Площадь дорожки трения}
    source: &geometry {note: {en: geometry, ru: из геометрии}}
    variants:
      - {when: given(pad_outline) and condition == "new", absent: {en: Give disc_mass for a new pad drawn as an outline., ru: "Для новой накладки, заданной контуром, укажите disc_mass."}}
      - {formula: pi * (rho_2^2 - rho_1^2)}
  heated_depth:
    symbol: L
    kind: length
    aside: true
    label: {en: Thickness of disc behind one face, ru: Толщина диска на одну поверхность трения}
    source: *geometry
    variants:
      - {when: n == 1, formula: h_d}
      - {formula: h_d / 2}
  disc_mass:
    {symbol: m_d, kind: mass, aside: true, when: given(h_d), formula: n * A_s * L * rho_d, source: *geometry,
     label: &ring {en: Mass of the swept ring, ru: Масса кольца под дорожкой трения}}
  swept_inner_radius:
    {symbol: rho_s_1, kind: length, aside: true, formula: nearest_radius(pad), solves: rho_s_1 == min(rho), source: *geometry,
     when: &new_outline given(h_d) and given(m_d) and given(pad_outline) and condition == "new",
     label: {en: Inner radius of the swept ring, ru: Внутренний радиус дорожки трения}}
  swept_outer_radius:
    {symbol: rho_s_2, kind: length, aside: true, formula: farthest_radius(pad), solves: rho_s_2 == max(rho), source: *geometry,
     when: *new_outline, label: {en: Outer radius of the swept ring, ru: Наружный радиус дорожки трения}}
  swept_ring_mass:
    symbol: m_ring
    kind: mass
    aside: true
    when: given(h_d) and given(m_d)
    label: *ring
    source: *geometry
    variants:
      - {when: *new_outline, formula: n * pi * (rho_s_2^2 - rho_s_1^2) * L * rho_d}
      - {formula: n * A_s * L * rho_d}
  heat_share:
    symbol: gamma
    kind: number
    when: *heated
    compare: true
    label: {en: Share of the heat that enters the disc, ru: "Доля тепла, идущая в диск"}
    variants:
      - method: refined
        when: >-
          (given(lambda_l) or given(rho_l) or given(c_l)) and given(lambda_d) and given(rho_d)
          and not (given(pad_outline) and condition == "new")
        formula: 1 / (1 + S / A_s * sqrt(lambda_l * rho_l * c_l / (lambda_d * rho_d * c_d)))
        source: {note: {en: equal temperatures of the two faces, ru: равенство температур поверхностей}}
      - {formula: 1, source: {note: {en: "all of it, which is safe for the disc", ru: "всё тепло, что идёт в запас для диска"}}}
  flux_unevenness:
    symbol: k_q
    kind: number
    aside: true
    values_of: classical
    when: given(h_d)
    label: {en: Largest heat flux across the ring over the mean, ru: Отношение наибольшего теплового потока по ширине дорожки к среднему}
    source: &friction_work {note: {en: heat follows friction power, ru: тепло пропорционально мощности трения}}
    variants:
      - {when: given(pad_outline), absent: *sector_or_round}
      - {when: given(R) and condition == "new", formula: 4 * c * asin(R / c) / (pi * R) * (rho_2 / r)}
      - {when: given(R), formula: 4 * c * asin(R / c) / (pi * R)}
      - {when: condition == "new", formula: rho_2 / r}
      - {formula: 1}
  heat_flux:
    symbol: q_0
    unit: kW/m^2
    aside: true
    label: {en: "Starting heat flux into one face, averaged round the disc", ru: "Начальный тепловой поток в одну поверхность, средний по окружности"}
    source: *friction_work
    variants:
      - {method: refined, when: condition == "run-in", formula: kappa * k_q * gamma * M_s * omega / (n * A_s)}
      - {formula: k_q * gamma * M_s * omega / (n * A_s)}
  time_to_rest:
    symbol: t_rest
    kind: time
    aside: true
    label: {en: Time in which the flux would fall to zero, ru: "Время, за которое поток упал бы до нуля"}
    source: &falling {note: {en: the flux falls with the speed, ru: поток убывает вместе со скоростью}}
    variants:
      - {when: slows and omega > 0, formula: t_s * omega / (omega - omega_f)}
      - {formula: t_s}
  stop_fourier_number:
    {symbol: F_s, kind: number, method: refined, aside: true, formula: lambda_d * t_rest / (rho_d * c_d * L^2), source: {note: {en: by definition, ru: по определению}},
     label: {en: Fourier number of the stop, ru: Число Фурье за время торможения}}
  peak_fourier_number:
    symbol: F
    kind: number
    method: refined
    aside: true
    when: omega > 0
    label: {en: Fourier number at the hottest instant, ru: Число Фурье в момент наибольшего нагрева}
    formula: slab_peak_time(F_s)
    solves: [1 + 2 * sum(exp(-j^2 * pi^2 * F) * (1 + 1 / (j^2 * pi^2 * F_s))) == (F + 1/3) / F_s]
    source: &slab {note: {en: conduction in a slab, ru: теплопроводность пластины}}
  hottest_fourier_number:
    {symbol: F_hot, kind: number, method: refined, aside: true, when: slows and omega > 0, formula: "min(F, F_s * t_s / t_rest)", source: *falling,
     label: {en: "The same, or at the end of the slowing if that is sooner", ru: "То же либо в конце замедления, если он наступает раньше"}}
  relative_rise:
    symbol: Theta
    kind: number
    method: refined
    aside: true
    label: {en: Relative rise of the face, ru: Относительный нагрев поверхности}
    source: *slab
    variants:
      - when: slows
        formula: slab_rise(F_hot, F_s)
        solves:
          - Theta == F_hot + 1/3 - (F_hot^2 / 2 + F_hot / 3 - 1/45) / F_s - 2 * sum(exp(-z * F_hot) / z * (1 + 1 / (z * F_s)))
          - z == (j * pi)^2
      - formula: slab_rise(F, F_s)
        solves:
          - Theta == F + 1/3 - (F^2 / 2 + F / 3 - 1/45) / F_s - 2 * sum(exp(-z * F) / z * (1 + 1 / (z * F_s)))
          - z == (j * pi)^2
  half_space_peak_time:
    {symbol: t_hot, kind: time, method: classical, aside: true, when: slows and given(h_d), formula: "min(t_s, t_rest / 2)", source: *falling,
     label: {en: Time of the hottest instant, ru: Время наибольшего нагрева}}
  face_rise:
    symbol: ΔT_f
    kind: temperature_difference
    aside: true
    when: given(h_d)
    label: {en: Rise of the face in one stop, ru: Нагрев поверхности за одно торможение}
    variants:
      # A half-space is a lower bound: on a thin disc it falls below the rise of the ring itself.
      - method: classical
        when: slows and omega > 0
        formula: >-
          max(2 * q_0 * sqrt(t_hot / (pi * lambda_d * rho_d * c_d)) * (1 - 2 * t_hot / (3 * t_rest)),
          q_0 * t_s * (1 - t_s / (2 * t_rest)) / (rho_d * c_d * L))
        source: &half_space {note: {en: "conduction in a half-space, or the ring's own rise", ru: теплопроводность полупространства либо нагрев всего кольца}}
      - method: classical
        formula: max(2/3 * q_0 * sqrt(2 * t_s / (pi * lambda_d * rho_d * c_d)), q_0 * t_s / (2 * rho_d * c_d * L))
        source: *half_space
      - {when: omega > 0, formula: Theta * q_0 * L / lambda_d, source: *slab}
      - {formula: 0 * q_0 * L / lambda_d, source: {note: {en: at rest, ru: в покое}}}
  face_temperature:
    symbol: T_f
    kind: temperature
    compare: true
    label: &face {en: Temperature of the rubbing face, ru: Температура поверхности трения}
    formula: T_s + max(ΔT_f, ΔT_b)
    source: {note: {en: heat balance, ru: из теплового баланса}}
    assumes:
      en: >-
        Each friction surface is a face of its own. Its temperature is the mean round the disc: hot spots, flash temperature,
        radial flow, cooling within a stop and the change of properties with temperature are left out.
      ru: >-
        Каждой поверхности трения отвечает своя сторона диска. Температура — средняя по окружности: горячие пятна, температурная
        вспышка, радиальный поток, охлаждение за время торможения и зависимость свойств от температуры не учтены.

checks:
  face_temperature:
    that: T_f <= T_f_allow
    level: optional
    label: *face
    utilisation: (T_f - T_0) / (T_f_allow - T_0)
    provided:
      that: T_f_allow > T_0
      else:
        en: The surroundings are at or above the allowable temperature, so no cooling can help.
        ru: Температура среды не ниже допускаемой, поэтому никакое охлаждение не поможет.

warnings:
  whole_disc_heated:
    when: T_b > T_0 and not (given(h_d) or slips)
    text:
      en: The heat of a stop is spread through the whole disc_mass, though a hub takes none so soon. Give disc_thickness, or the mass of the swept ring alone.
      ru: Тепло торможения отнесено ко всей массе disc_mass, хотя ступица прогреться не успевает. Задайте disc_thickness или массу одного кольца под дорожкой трения.
  hot_lining:
    when: Z > 0 and (T_b > 230 degC or T_f > 230 degC)
    text:
      en: Above about 230 °C a resin lining wears far faster than its specific wear says.
      ru: Выше примерно 230 °C накладка на смоле изнашивается намного быстрее, чем следует из удельного износа.

not_checked:
  face_temperature: {en: temperature of the rubbing face, ru: температура поверхности трения}

plots:
  - title: {en: Temperature of the face through a stop, ru: Температура поверхности за время торможения}
    when: t_s > 0
    across: {like: stop_time, label: {en: Time, ru: Время}}
    up: {like: face_temperature, label: {en: Temperature, ru: Температура}}
    limit: T_f_allow
    lines:
      - method: classical
        x: j * t_s
        y: T_s + max(2 * q_0 * sqrt(j * t_s / (pi * lambda_d * rho_d * c_d)) * (1 - 2 * j * t_s / (3 * t_rest)), q_0 * t_s / (rho_d * c_d * L) * (j - j^2 * t_s / (2 * t_rest)))
      - {method: refined, x: j * t_s, y: "T_s + slab_rise(j * F_s * t_s / t_rest, F_s) * q_0 * L / lambda_d"}
