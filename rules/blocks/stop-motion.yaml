# A brake of torque M_s slows a machine from the speed ω: to rest, or where `slows` holds, to ω_f.
# Where `slips` holds, the speed is kept up and there is no stop.
id: stop-motion
parameters: [slips, slows, omega_f]
reads: [M, M_s, omega]

groups:
  stop: {en: The stop, ru: Торможение}

inputs:
  # Its usual range is that of the time of a stop.
  inertia:
    {symbol: I, kind: inertia, optional: true, above: 0 kg*m^2, group: stop, example: 40 kg*m^2,
     label: {en: Moment of inertia that this brake stops, ru: "Момент инерции, приходящийся на этот тормоз"},
     usual: ["= M * 0.003 [s] / omega", "= M * 1000 [s] / omega"],
     synonyms: [J, moment of inertia, момент инерции]}
  load_torque:
    {symbol: M_L, kind: torque, default: 0 N*m, at_least: 0 N*m, group: stop,
     label: {en: Torque of the load that drives on, ru: Движущий момент груза}, usual: [= M / 1000, = 10 * M]}

steps:
  stop_time:
    symbol: t_s
    kind: time
    compare: true
    when: not slips
    label: {en: Time of the stop, ru: Время торможения}
    source: &mechanics {note: {en: equation of motion, ru: из уравнения движения}}
    assumes:
      en: The braking torque is constant from the first instant.
      ru: Тормозной момент постоянен с первого мгновения.
    variants:
      - {when: slows and M_s > M_L, formula: I * (omega - omega_f) / (M_s - M_L)}
      - {when: M_s > M_L, formula: I * omega / (M_s - M_L)}
      - {absent: &runs_away {en: The load drives harder than the brake holds., ru: "Груз тянет сильнее, чем держит тормоз."}}
  stop_energy:
    symbol: E
    kind: energy
    unit: kJ
    compare: true
    label: {en: Energy of one stop, ru: Работа одного торможения}
    source: *mechanics
    variants:
      - {when: slows, formula: M_s * (omega + omega_f) * t_s / 2}
      - {formula: M_s * omega * t_s / 2}

checks:
  stops: {that: M_s > M_L, when: given(M_L), level: optional, else: *runs_away, label: {en: The brake stops the load, ru: Тормоз останавливает груз}}
