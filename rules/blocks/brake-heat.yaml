# The heat of `bulk-heat` for a brake, whose stops are those of `stop-motion`.
id: brake-heat
parameters: [slips, P_h]
defaults: {E_h: E, heated: given(m_d), has_hub: "false", m_rim: m_d}
reads: [E, M_L, M_s, c_d, m_d, t_s]

include:
  - {block: bulk-heat, last: true, with: {slips: slips, P_h: P_h, E_h: E_h, heated: heated, has_hub: has_hub, m_rim: m_rim}}

inputs:
  stop_interval:
    {symbol: t_c, kind: time, optional: true, above: 0 s, group: heat, example: 2 min,
     label: {en: Time from one stop to the next, ru: Период повторения торможений}, usual: [0.1 s, 10000 h],
     synonyms: [cycle time, время цикла],
     only: {that: not slips, else: {en: Steady slip has no stops., ru: При длительном скольжении торможений нет.}}}

requires:
  - that: not given(t_c) or M_s <= M_L or t_s < t_c
    input: stop_interval
    else:
      en: The next stop would begin before this one ends. Give the time from the start of one to the start of the next.
      ru: Следующее торможение началось бы до конца предыдущего. Задайте время от начала одного до начала следующего.

warnings:
  single_stop:
    when: T_b > T_0 and not (given(t_c) or slips)
    text:
      en: The temperatures are those of one stop from cold. For repeated stops give stop_interval and the cooling.
      ru: Температуры найдены для одного торможения из холодного состояния. Для повторных задайте stop_interval и охлаждение.
