id: friction-clutch
version: 1.0.0
title: {en: Friction clutch, ru: Фрикционная муфта}
family: {en: Brakes and clutches, ru: Тормоза и муфты}
summary:
  en: Torque and pressure of a plate or cone clutch, with the time, energy and heat of an engagement.
  ru: Момент и давление дисковой или конусной муфты, время, работа и нагрев при включении.
material_kinds: [lining]

include:
  - {block: lining, last: true}
  - {block: bulk-heat, last: true, with: {E_h: E, heated: given(m_d)}}

references:
  khurmi:
    en: Khurmi, Gupta. Theory of Machines, read in FOSSEE's textbook companion.
    ru: Khurmi, Gupta. Theory of Machines, по сборнику решений FOSSEE.

groups:
  engagement: {en: Engagement, ru: Включение}

inputs:
  clamp_force:
    {symbol: N, kind: force, above: 0 N, label: {en: Axial clamping force, ru: Осевая сила нажатия},
     synonyms: [force, load, axial force, spring force, actuating force, F, сила, усилие, нагрузка, прижатие],
     usual: [= 2 kPa * S, = 50 MPa * S]}
  friction_surfaces:
    {symbol: n, kind: count, at_least: 1, usual: [1, 40], synonyms: [faces, friction faces, число пар трения],
     label: {en: "Rubbing faces: 2 for one plate, 1 for a cone", ru: "Пар трения: 2 у одного диска, 1 у конуса"}}
  inner_radius:
    {symbol: r_1, kind: length, above: 0 mm, usual: [= r_2 / 10, = r_2], label: {en: Inner radius of the face, ru: Внутренний радиус поверхности трения}}
  outer_radius:
    {symbol: r_2, kind: length, above: 0 mm, usual: [3 mm, 2 m], label: {en: Outer radius of the face, ru: Наружный радиус поверхности трения}}
  cone_half_angle:
    {symbol: alpha, kind: angle, default: 90 deg, above: 0 deg, at_most: 90 deg, usual: [3 deg, 90 deg],
     label: {en: "Half angle of the cone, from the axis", ru: "Половина угла конуса, от оси"}, synonyms: [cone angle, угол конуса]}
  service_factor:
    {symbol: k_s, kind: number, default: 1, at_least: 1, usual: [1, 10], label: {en: Service factor, ru: Коэффициент режима работы},
     synonyms: [safety factor, reserve factor, коэффициент запаса]}
  speed:
    {symbol: omega_1, kind: rotational_speed, optional: true, at_least: 0 rpm, group: engagement, example: 1450 rpm,
     label: {en: Speed of the driving side, ru: Частота вращения ведущей части}, usual: [0.01 rpm, "= 300 [m/s] / r_2"],
     synonyms: [rpm, обороты, частота вращения]}
  driven_speed:
    {symbol: omega_2, kind: rotational_speed, default: 0 rpm, group: engagement, usual: [= -10 * omega_1, = omega_1],
     label: {en: Starting speed of the driven side, ru: Начальная частота вращения ведомой части}}
  inertia:
    {symbol: I_2, kind: inertia, optional: true, above: 0 kg*m^2, group: engagement, example: 3 kg*m^2,
     label: {en: "Driven inertia, at the clutch", ru: "Момент инерции ведомых масс, приведённый к муфте"},
     usual: ["= M * 0.003 [s] / Δω", "= M * 1000 [s] / Δω"], synonyms: [J, moment of inertia, driven inertia, момент инерции]}
  driving_inertia:
    {symbol: I_1, kind: inertia, optional: true, above: 0 kg*m^2, group: engagement, example: 2 kg*m^2, usual: [= I_2 / 500, = 500 * I_2],
     label: {en: "Driving inertia, if the driver slows", ru: "Момент инерции ведущих масс, если привод замедляется"}}
  driving_torque:
    symbol: M_D
    kind: torque
    default: 0 N*m
    group: engagement
    usual: [= -10 * M, = 10 * M]
    label: {en: Torque of the driver, ru: Момент двигателя}
    only:
      that: given(I_1)
      else:
        en: It counts only with driving_inertia. Without that, the driver is taken to keep its speed.
        ru: Он учитывается только вместе с driving_inertia. Иначе скорость привода считается постоянной.
  load_torque:
    {symbol: M_L, kind: torque, default: 0 N*m, at_least: 0 N*m, group: engagement, usual: [= M / 1000, = 10 * M],
     label: {en: Torque of the load that resists, ru: Момент сопротивления нагрузки}}
  max_slip_time:
    {symbol: t_allow, kind: time, optional: true, above: 0 s, group: engagement, example: 5 s, usual: [0.005 s, 1 h],
     label: {en: Allowable time of slip, ru: Допускаемое время буксования}}
  disc_mass:
    {symbol: m_d, kind: mass, optional: true, above: 0 kg, group: heat, example: 6 kg,
     label: {en: Mass that takes the heat, ru: "Масса, воспринимающая тепло"}, usual: [1 g, "= 20000 [kg/m^3] * n * r_2^3"]}
  disc_material:
    {kind: material, kinds: [disc], supplies: disc_, optional: true, group: heat, example: grey-iron,
     label: {en: Material of that mass, ru: Материал этой массы}}
  disc_specific_heat:
    {symbol: c_d, kind: specific_heat, optional: true, above: 0 J/(kg*K), usual: [200 J/(kg*K), 2500 J/(kg*K)], group: heat,
     example: 460 J/(kg*K), label: {en: Its specific heat, ru: Её удельная теплоёмкость}}
  engagement_interval:
    {symbol: t_c, kind: time, optional: true, above: 0 s, group: heat, example: 2 min, usual: [0.1 s, 10000 h],
     label: {en: Time from one engagement to the next, ru: Период повторения включений}, synonyms: [cycle time, время цикла]}

requires:
  - that: r_1 < r_2
    input: inner_radius
    else: {en: The inner radius must be below the outer one., ru: Внутренний радиус должен быть меньше наружного.}
  - that: omega_2 <= omega_1
    input: driven_speed
    else: {en: The driven side cannot be the faster. Swap the two sides., ru: Ведомая часть не может быть быстрее ведущей. Поменяйте их местами.}
  - that: not given(t_c) or M <= M_e or t < t_c
    input: engagement_interval
    else:
      en: The next engagement would begin before this one ends. Give the time from the start of one to the start of the next.
      ru: Следующее включение началось бы до конца предыдущего. Задайте время от начала одного до начала следующего.

methods:
  classical: {title: {en: uniform pressure, ru: равномерное давление}}
  refined: {title: {en: uniform wear, ru: равномерный износ}}

steps:
  face_area:
    {symbol: S, kind: area, formula: pi * (r_2^2 - r_1^2), source: {note: {en: geometry, ru: из геометрии}},
     label: {en: "Area of one face, seen along the axis", ru: Площадь одной поверхности трения в проекции}}
  friction_radius:
    symbol: r
    kind: length
    compare: true
    label: {en: Friction radius, ru: Радиус трения}
    source: budynas
    variants:
      - {method: classical, formula: 2/3 * ((r_2^3 - r_1^3) / (r_2^2 - r_1^2))}
      - {method: refined, formula: (r_1 + r_2) / 2}
  torque_capacity:
    symbol: M
    kind: torque
    compare: true
    label: {en: Torque that it can carry, ru: Передаваемый момент}
    source: budynas
    variants:
      - {when: given(alpha), formula: n * mu * N * r / sin(alpha)}
      - {formula: n * mu * N * r}
  slip_safety:
    {symbol: s, kind: number, compare: true, formula: M / (k_s * M_min), source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Safety against slip, ru: Запас сцепления}}
  peak_pressure:
    symbol: p_max
    kind: pressure
    compare: true
    label: {en: Peak pressure, ru: Наибольшее давление}
    source: budynas
    variants:
      - {method: classical, formula: N / S}
      - {method: refined, formula: N / (2 * pi * r_1 * (r_2 - r_1))}
  locking_ratio:
    {symbol: lambda, kind: number, when: &cone given(alpha) and alpha < 90 deg, formula: mu / tan(alpha), source: *definition,
     label: {en: Locking ratio of the cone, ru: Показатель заклинивания конуса}}
  engaging_force:
    {symbol: N_e, kind: force, compare: true, when: *cone, formula: N * (1 + lambda), source: khurmi,
     label: {en: Force to push the cone home, ru: Сила включения конуса}}
  release_force:
    {symbol: N_r, kind: force, compare: true, when: *cone, formula: "N * max(0, lambda - 1)",
     source: {note: {en: equilibrium, ru: из равновесия}}, label: {en: Force to pull the cone out, ru: Сила выключения конуса}}
  slip_speed:
    symbol: Δω
    kind: rotational_speed
    aside: true
    label: {en: Starting difference of speeds, ru: Начальная разность скоростей}
    source: *definition
    variants:
      - {when: given(omega_2), formula: omega_1 - omega_2}
      - {formula: omega_1}
  sliding_speed:
    {symbol: v, kind: speed, formula: Δω * r_2, source: *definition, label: {en: Largest sliding speed, ru: Наибольшая скорость скольжения}}
  pv:
    symbol: pv
    kind: pv
    compare: true
    label: {en: Largest pressure times speed, ru: Наибольшее произведение давления на скорость}
    variants:
      - {method: classical, formula: p_max * v, source: {note: {en: at the outer edge, ru: на наружной кромке}}}
      - {method: refined, formula: p_max * Δω * r_1, source: {note: {en: the same at every radius, ru: одинаково на всех радиусах}}}
  locking_torque:
    symbol: M_e
    kind: torque
    aside: true
    when: given(I_2) or given(M_L)
    label: {en: Torque above which it engages, ru: "Момент, выше которого муфта замыкается"}
    source: &motion {note: {en: equations of motion, ru: из уравнений движения}}
    variants:
      - {when: given(M_D), formula: "max(M_L, (M_L * I_1 + M_D * I_2) / (I_1 + I_2))"}
      - {formula: M_L}
  driven_acceleration:
    {symbol: e_2, unit: rad/s^2, aside: true, formula: (M - M_L) / I_2, source: *motion,
     label: {en: Acceleration of the driven side, ru: Ускорение ведомой части}}
  closing_rate:
    symbol: e_s
    unit: rad/s^2
    aside: true
    label: {en: Rate at which the speeds close, ru: Темп сближения скоростей}
    source: *motion
    variants:
      - {when: given(I_1), formula: e_2 + (M - M_D) / I_1}
      - {formula: e_2}
  slip_time:
    symbol: t
    kind: time
    compare: true
    label: &time {en: Time of slip, ru: Время буксования}
    source: *motion
    assumes:
      en: The full force acts from the first instant, and all torques are constant. With no driving inertia given, the driver keeps its speed.
      ru: Полная сила действует с первого мгновения, все моменты постоянны. Если ведущие массы не заданы, скорость привода постоянна.
    variants:
      - {when: M > M_e, formula: Δω / e_s}
      - absent: &slips_on
          en: The clutch goes on slipping, as the load or the driver is stronger than it.
          ru: Муфта продолжает буксовать, так как нагрузка или двигатель сильнее неё.
  slip_energy:
    {symbol: E, kind: energy, unit: kJ, compare: true, formula: M * Δω * t / 2, source: *motion,
     label: {en: Energy of one engagement, ru: Работа буксования}}
  common_speed:
    {symbol: omega_c, kind: rotational_speed, compare: true, aside: true, aside_unless: given(I_1), formula: omega_2 + e_2 * t,
     source: *motion, label: {en: Common speed once engaged, ru: Общая частота вращения после включения}}

checks:
  torque: {that: s >= 1, label: {en: Safety against slip, ru: Запас сцепления}}
  self_locking:
    that: lambda <= 1
    when: *cone
    level: advisory
    label: {en: The cone frees itself, ru: Конус расцепляется сам}
    else: {en: The cone wedges. The release must pull it out., ru: "Конус заклинивается, и привод выключения должен его вытягивать."}
  engages:
    {that: M > M_e, when: given(I_2) or given(M_L), level: optional, else: *slips_on, label: {en: It engages, ru: Муфта замыкается}}
  slip_time: {that: t <= t_allow, level: optional, label: *time}

warnings:
  cone_grabs:
    when: alpha < 8 deg
    text: {en: "A cone of less than 8° tends to grab, by Juvinall and Marshek.", ru: "Конус с половиной угла менее 8° склонен к захватыванию (Juvinall, Marshek)."}
  several_cones:
    when: alpha < 90 deg and n > 1
    text:
      en: A cone has one rubbing face. More are right only for cones that lie one within another, each under the whole force.
      ru: У конуса одна пара трения. Больше бывает только у вложенных конусов, каждый из которых несёт всю силу.
  single_engagement:
    when: T_b > T_0 and not given(t_c)
    text:
      en: The temperature is that of one engagement from cold. For repeated ones give engagement_interval and the cooling.
      ru: Температура найдена для одного включения из холодного состояния. Для повторных задайте engagement_interval и охлаждение.

not_checked:
  force_losses: {en: loss of force to wear and the splines, ru: потеря нажатия от износа и в шлицах}
  drag: {en: drag of wet plates, ru: ведение дисков в масле}
  bursting: {en: bursting, ru: разрыв от вращения}

assumptions:
  - en: Every face carries the whole clamping force.
    ru: Каждая пара трения несёт всю силу нажатия.

sketch:
  let:
    t_p: 0.08 * r_2
    w: (r_2 - r_1) * cos(alpha) / sin(alpha)
  shapes:
    - {draw: polygon, at: [0, r_1, w, r_2, w + t_p, r_2, t_p, r_1], style: shaded}
    - {draw: polygon, at: [0, -r_1, w, -r_2, w + t_p, -r_2, t_p, -r_1], style: shaded}
    - {draw: polygon, at: [0, r_1, w, r_2, w, 1.08 * r_2, -2 * t_p, 1.08 * r_2, -2 * t_p, -1.08 * r_2, w, -1.08 * r_2, w, -r_2, 0, -r_1], style: hatched}
    - {draw: polygon, at: [t_p, r_1, w + t_p, r_2, w + 3 * t_p, r_2, w + 3 * t_p, -r_2, w + t_p, -r_2, t_p, -r_1]}
    - {draw: line, at: [-0.6 * r_2, 0, w + 0.3 * r_2, 0], style: axis}
    - {draw: arrow, at: [w + 3 * t_p, 0, 180 deg], label: clamp_force}
    - {draw: dimension, at: [-2 * t_p, 0, -2 * t_p, r_1], offset: 6, label: inner_radius}
    - {draw: dimension, at: [-2 * t_p, 0, -2 * t_p, r_2], offset: 13, label: outer_radius}
    - {draw: leader, at: [w / 2, -(r_1 + r_2) / 2, -60 deg], label: cone_half_angle, when: alpha < 90 deg}

charts:
  - title: {en: Torque and pressure against the clamping force, ru: Момент и давление в зависимости от силы нажатия}
    vary: clamp_force
    from: 0.5 * N
    to: 1.5 * N
    show:
      - {value: torque_capacity, limit: k_s * M_min}
      - {value: peak_pressure, limit: p_allow}
  - title: {en: Effect of the inner radius, ru: Влияние внутреннего радиуса}
    vary: inner_radius
    from: min(0.3 * r_2, r_1)
    to: max(0.9 * r_2, r_1)
    show:
      - {value: torque_capacity, limit: k_s * M_min}
      - {value: peak_pressure, limit: p_allow}

starter:
  material: sintered-dry
  inputs:
    clamp_force: 4 kN
    friction_surfaces: 2
    friction_coefficient: 0.29..0.33
    inner_radius: 70 mm
    outer_radius: 110 mm
    required_torque: 150 N*m
    service_factor: 1.25

examples:
  - name: {en: A motor picks up a machine, ru: Двигатель разгоняет машину}
    source: Khurmi, Gupta. Theory of Machines, example 10.27
    inputs: {clamp_force: 570 N, friction_surfaces: 2, friction_coefficient: 0.35, inner_diameter: 160 mm, outer_diameter: 220 mm,
             speed: 1250 rpm, driving_inertia: 32 kg*m^2, inertia: 42.12 kg*m^2}
    expect: {refined.common_speed: 56.51 rad/s, refined.slip_time: 62.8 s, refined.slip_energy: 156 kJ}
    tolerance: 0.3 %
    checks: {engages: pass}
