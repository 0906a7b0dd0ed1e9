# The friction and the limits of a lining that carries the torque M at the peak pressure p_max, sliding at v.
id: lining
reads: [M, M_L, p_max, pv, v]

include:
  - block: machine-design

inputs:
  friction_coefficient:
    {symbol: mu, kind: number, above: 0, at_most: 1.5, usual: [0.02, 1], label: {en: Coefficient of friction, ru: Коэффициент трения},
     synonyms: [friction, friction factor, CoF, mu, трение, коэф. трения]}
  required_torque:
    {symbol: M_min, kind: torque, optional: true, above: 0 N*m, example: 200 N*m, label: {en: Required torque, ru: Требуемый момент},
     synonyms: [torque, moment, момент, крутящий момент, Mt, Tb], usual: [= M / 500, = 100 * M]}
  allowable_pressure:
    {symbol: p_allow, kind: pressure, optional: true, above: 0 MPa, example: 1 MPa, usual: [0.02 MPa, 100 MPa],
     label: {en: Allowable peak pressure, ru: Допускаемое наибольшее давление},
     synonyms: [pressure limit, max pressure, permissible pressure, предельное давление, допустимое давление]}
  allowable_speed:
    {symbol: v_allow, kind: speed, optional: true, above: 0 m/s, example: 18 m/s, usual: [0.1 m/s, 200 m/s],
     label: {en: Allowable sliding speed, ru: Допускаемая скорость скольжения},
     synonyms: [speed limit, permissible speed, допустимая скорость, предельная скорость]}
  allowable_pv:
    {symbol: pv_allow, kind: pv, optional: true, above: 0 MPa*m/s, example: 2.1 MPa*m/s, usual: [0.05 MPa*m/s, 100 MPa*m/s],
     label: {en: Allowable pv, ru: Допускаемое значение pv}, synonyms: [pv limit, max pv, permissible pv, предельное pv, допустимое pv]}

checks:
  pressure: {that: p_max <= p_allow, label: {en: Peak pressure, ru: Наибольшее давление}}
  speed: {that: v <= v_allow, level: optional, label: {en: Sliding speed, ru: Скорость скольжения}}
  pv: {that: pv <= pv_allow, level: optional, label: {en: Pressure times speed, ru: Произведение давления на скорость}}

warnings:
  required_below_load:
    when: M_L > M_min
    text:
      en: required_torque is below load_torque, so the margin that is asked for is not a margin over this load.
      ru: required_torque меньше load_torque, поэтому требуемый запас не относится к этой нагрузке.

not_checked:
  pv: {en: pv, ru: произведение pv}
  face_temperature: {en: temperature of the rubbing face, ru: температура поверхности трения}
  fade: {en: loss of friction when hot, ru: падение трения при нагреве}
  lining_wear: {en: wear of the lining, ru: износ накладок}
