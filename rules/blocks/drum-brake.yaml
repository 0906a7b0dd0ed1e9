# What a shoe brake and a band brake share. The rule finds the torque in each direction, M_f and M_r, and the
# greatest pressure p_max and locking ratio λ over the directions asked for.
id: drum-brake
reads: [M_f, M_r, lambda, p_max]

include:
  - block: lining
  - {block: stop-motion, last: true, with: {M_s: M, slips: duty == "slip", slows: given(omega_f), omega_f: omega_f}}
  - {block: brake-duty, last: true}
  - {block: brake-heat, last: true, with: {M_s: M, slips: duty == "slip", P_h: P}}

inputs:
  rotation:
    kind: choice
    default: both
    label: {en: Direction of rotation, ru: Направление вращения}
    choices:
      both: {en: both, ru: оба}
      forward: {en: forward, ru: прямое}
      reverse: {en: reverse, ru: обратное}
  drum_radius:
    {symbol: r, kind: length, above: 0 mm, usual: [10 mm, 3 m], label: {en: Radius of the drum, ru: Радиус барабана}}
  width:
    {symbol: b, kind: length, above: 0 mm, usual: [= r / 50, = 5 * r], label: {en: Width of the lining, ru: Ширина накладки}}
  force_arm:
    {symbol: l, kind: length, above: 0 mm, usual: [= r / 20, = 30 * r],
     label: {en: Arm of the force about the pivot, ru: Плечо силы относительно оси рычага}}
  speed:
    {symbol: omega, kind: rotational_speed, optional: true, at_least: 0 rpm, example: 500 rpm, usual: [0.01 rpm, "= 150 [m/s] / r"],
     label: {en: Rotational speed, ru: Частота вращения}, synonyms: [rpm, обороты, скорость вращения]}
  drum_mass:
    {symbol: m_d, kind: mass, optional: true, above: 0 kg, group: heat, example: 15 kg, usual: [5 g, "= 50000 [kg/m^3] * r^2 * b"],
     label: {en: "Mass of the rim, which takes the heat", ru: "Масса обода, воспринимающая тепло"}}
  drum_material:
    {kind: material, kinds: [disc], supplies: drum_, optional: true, group: heat, example: grey-iron,
     label: {en: Material of the drum, ru: Материал барабана}}
  drum_specific_heat:
    {symbol: c_d, kind: specific_heat, optional: true, above: 0 J/(kg*K), usual: [200 J/(kg*K), 2500 J/(kg*K)], group: heat,
     example: 460 J/(kg*K), label: {en: Specific heat of the drum, ru: Удельная теплоёмкость барабана}}

steps:
  braking_torque:
    symbol: M
    kind: torque
    compare: true
    label: &torque {en: Braking torque, ru: Тормозной момент}
    source: &asked {note: {en: in the direction asked for, ru: в заданном направлении}}
    variants:
      - {when: rotation == "forward", formula: M_f}
      - {when: rotation == "reverse", formula: M_r}
      - {formula: "min(M_f, M_r)", source: {note: {en: in the weaker direction, ru: в худшем направлении}}}
  sliding_speed:
    {symbol: v, kind: speed, formula: omega * r, source: &definition {note: {en: by definition, ru: по определению}},
     label: {en: Sliding speed, ru: Скорость скольжения}}
  pv:
    {symbol: pv, kind: pv, compare: true, formula: p_max * v, source: *definition,
     label: {en: Peak pressure times speed, ru: Произведение наибольшего давления на скорость}}
  friction_power:
    symbol: P
    kind: power
    unit: kW
    compare: true
    label: {en: Friction power at this speed, ru: Мощность трения при этой скорости}
    variants:
      - {when: rotation == "both", formula: "max(M_f, M_r) * omega", source: {note: {en: in the stronger direction, ru: в направлении большего момента}}}
      - {formula: M * omega, source: *definition}

checks:
  torque: {that: M >= M_min, label: *torque}
  self_locking:
    that: lambda < 1
    every_basis: true
    label: {en: No self-locking, ru: Отсутствие самозатягивания}
    else:
      en: Friction alone applies the brake, and it grabs. Move the pivot, or take a lining of lower friction.
      ru: Трение само затягивает тормоз, и он захватывает. Перенесите ось рычага или возьмите накладку с меньшим трением.

warnings:
  near_locking:
    when: 2/3 < lambda < 1
    text:
      en: Half as much friction again would lock the brake, and its torque is very sensitive to friction. Juvinall and Marshek want a margin of 25–50 %.
      ru: При росте трения в полтора раза тормоз самозатянется, а момент очень чувствителен к трению. Juvinall и Marshek требуют запаса 25–50 %.

not_checked:
  side_load: {en: side load on the shaft, ru: поперечная нагрузка на вал}
  release: {en: clearance on release, ru: отход при размыкании}

remarks:
  - when: given(pv_allow)
    source: juvinall
    text:
      en: The book's limits of pv, in MPa·m/s, are 1.05 for continuous and 2.1 for occasional use, both poorly cooled, and 3.0 in an oil bath.
      ru: Пределы pv в книге, МПа·м/с, — 1,05 при непрерывной и 2,1 при редкой работе с плохим отводом тепла и 3,0 в масляной ванне.
