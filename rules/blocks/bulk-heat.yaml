# The bulk temperature of a disc or a drum of mass m_d, which takes the heat E_h in each application, once in t_c.
# With `has_hub`, one application heats only the mass m_rim. Where `slips` holds, it takes the power P_h without end.
id: bulk-heat
parameters: [E_h, heated]
defaults: {slips: "false", P_h: 0 W, has_hub: "false", m_rim: m_d}
reads: [c_d, m_d, t_c]

groups:
  heat: {en: Heat, ru: Нагрев}

inputs:
  ambient_temperature:
    {symbol: T_0, kind: temperature, default: 20 degC, group: heat, label: {en: Ambient temperature, ru: Температура окружающей среды},
     usual: [-80 degC, 400 degC],
     synonyms: [ambient, air temperature, температура воздуха, температура среды]}
  heat_transfer_coefficient:
    symbol: k
    kind: heat_transfer_coefficient
    optional: true
    above: 0 W/(m^2*K)
    usual: [2 W/(m^2*K), 500 W/(m^2*K)]
    group: heat
    example: 37 W/(m^2*K)
    label: {en: Heat transfer coefficient, ru: Коэффициент теплоотдачи}
    only: &repeated
      that: given(t_c) or slips
      else:
        en: Cooling counts only between repeated applications. Add stop_interval; for a clutch, engagement_interval.
        ru: Охлаждение учитывается только между повторными включениями. Задайте stop_interval, а для муфты — engagement_interval.
  cooling_area:
    {symbol: A, kind: area, unit: m^2, optional: true, above: 0 m^2, usual: [1 cm^2, 20 m^2], group: heat, example: 0.6 m^2,
     only: *repeated, label: {en: Cooling area, ru: Площадь охлаждения}}
  allowable_temperature:
    {symbol: T_b_allow, kind: temperature, optional: true, safe_end: min, group: heat, example: 300 degC,
     label: {en: Allowable bulk temperature, ru: Допускаемая объёмная температура}, usual: [40 degC, 1500 degC],
     synonyms: [temperature limit, permissible temperature, допустимая температура, предельная температура]}

steps:
  bulk_rise:
    symbol: ΔT_b
    kind: temperature_difference
    aside: true
    when: not slips
    label: {en: Bulk rise in one application, ru: Объёмный нагрев за одно включение}
    source: &balance {note: {en: heat balance, ru: из теплового баланса}}
    variants:
      - when: has_hub
        formula: E_h / (min(m_d, m_rim) * c_d)
        source: {note: {en: "heat balance; the hub takes no heat within one stop", ru: "из теплового баланса; за одно торможение ступица не прогревается"}}
      - {formula: E_h / (m_d * c_d)}
  heat_retained:
    symbol: x
    kind: number
    aside: true
    when: not slips
    label: {en: Share of the heat still held at the next application, ru: "Доля тепла, остающаяся к следующему включению"}
    formula: exp(-k * A * t_c / (m_d * c_d))
    source: &cooling {note: {en: Newton's law of cooling, ru: закон охлаждения Ньютона}}
  starting_temperature:
    symbol: T_s
    kind: temperature
    aside: true
    when: heated and not slips
    label: {en: Temperature before an application in a long series, ru: Температура перед включением в длинной серии}
    source: *cooling
    variants:
      # In between, the heat spreads through the whole mass.
      - {when: given(t_c) and has_hub, formula: T_0 + E_h / (m_d * c_d) * (x / (1 - x))}
      - {when: given(t_c), formula: T_0 + ΔT_b * (x / (1 - x))}
      - {formula: T_0}
  bulk_temperature:
    symbol: T_b
    kind: temperature
    compare: true
    label: &bulk {en: Bulk temperature, ru: Объёмная температура}
    variants:
      - {when: slips, formula: T_0 + P_h / (k * A), source: {note: {en: steady heat balance, ru: из установившегося теплового баланса}}}
      - {formula: T_s + ΔT_b, source: *balance}

checks:
  bulk_temperature:
    that: T_b <= T_b_allow
    level: optional
    label: *bulk
    utilisation: (T_b - T_0) / (T_b_allow - T_0)
    provided:
      that: T_b_allow > T_0
      else:
        en: The surroundings are at or above the allowable temperature, so no cooling can help.
        ru: Температура среды не ниже допускаемой, поэтому никакое охлаждение не поможет.

not_checked:
  bulk_temperature: {en: heating, ru: нагрев}
