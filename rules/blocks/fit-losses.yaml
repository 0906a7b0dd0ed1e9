# What the interference of `interference-fit` loses to roughness, warmth and rotation, by the refined method.
id: fit-losses
reads: [D, E_h, E_s, Rz_h, Rz_s, alpha_h, alpha_s, d, d_i, delta_max, delta_min, fit, hub_density, nu_h, nu_s, rho_h, rho_s, shaft_density]

references:
  din:
    en: DIN 7190-1:2017. Interference fits, as a public calculator restates it. The standard itself was not read.
    ru: DIN 7190-1:2017. Соединения с натягом, в изложении открытого калькулятора. Сам стандарт не читался.

groups:
  service: {en: Speed and temperatures, ru: Вращение и температуры}

inputs:
  smoothing_factor:
    {symbol: g, kind: number, default: 0.4, at_least: 0, at_most: 2, usual: [0.2, 1.5],
     label: {en: Share of the roughness that is smoothed, ru: Коэффициент обмятия неровностей}}
  speed:
    {symbol: omega, kind: rotational_speed, default: 0 rpm, at_least: 0 rpm, group: service, usual: [0.001 rpm, "= 1000 [m/s] / D"],
     label: {en: Rotational speed, ru: Частота вращения}, synonyms: [rpm, обороты, скорость вращения]}
  ambient_temperature:
    {symbol: T_0, kind: temperature, default: 20 degC, group: service, usual: [-10 degC, 50 degC],
     label: {en: Temperature of measuring and assembly, ru: Температура измерения и сборки}}
  hub_temperature:
    {symbol: T_h, kind: temperature, optional: true, group: service, example: 80 degC, usual: &at_work [-200 degC, 500 degC],
     label: {en: Temperature of the hub at work, ru: Рабочая температура ступицы}, synonyms: [temperature, рабочая температура]}
  shaft_temperature:
    {symbol: T_s, kind: temperature, same_as: hub_temperature, group: service, example: 60 degC, usual: *at_work,
     label: {en: Temperature of the shaft at work, ru: Рабочая температура вала}}

requires:
  - that: not (given(T_h) or given(T_s)) or (given(T_h) and given(alpha_h) and given(alpha_s))
    input: hub_temperature
    else:
      en: A working temperature needs hub_temperature, hub_expansion and shaft_expansion.
      ru: Для учёта рабочей температуры нужны hub_temperature, hub_expansion и shaft_expansion.
  - that: given(T_h) or E_h == E_s or 10 degC <= T_0 <= 30 degC
    input: ambient_temperature
    else:
      en: This is the temperature at which the parts are measured and joined. Give one at work as hub_temperature.
      ru: Это температура, при которой детали измеряют и соединяют. Рабочую задайте как hub_temperature.
  - that: not given(fit) or T_0 == 20 degC or (E_h == E_s and not (given(alpha_h) and given(alpha_s) and alpha_h != alpha_s))
    input: ambient_temperature
    else:
      en: >-
        A fit holds at 20 °C, and unlike parts have another interference at this temperature. Give that as min_interference
        and max_interference. A temperature at work is hub_temperature.
      ru: >-
        Посадка отнесена к 20 °C, а при этой температуре натяг разнородных деталей иной. Задайте его как min_interference
        и max_interference. Рабочая температура — hub_temperature.
  - that: given(rho_s) or E_s >= 190 GPa or rho_s * d^3 * omega^2 / (4 * E_s) <= 0.05 * delta_max
    input: shaft_density
    else:
      en: The shaft is not of steel, and at this speed steel's density would overstate the grip. Give its own.
      ru: Вал не стальной, и при такой скорости плотность стали завысила бы сцепление. Задайте его плотность.
  - that: given(rho_h) or E_h <= 75 GPa or 190 GPa <= E_h <= 220 GPa or rho_h * D^2 * d * omega^2 / (4 * E_h) <= 0.25 * abs(delta_min)
    input: hub_density
    else:
      en: The hub is not of steel and may be heavier, as bronze and carbide are, so at this speed it may grip less. Give its density.
      ru: Ступица не стальная и может быть тяжелее, как бронзовая или твердосплавная, поэтому при такой скорости может держать слабее. Задайте её плотность.

steps:
  smoothing_loss:
    {symbol: G, kind: length, unit: µm, method: refined, formula: g * (Rz_h + Rz_s), source: din,
     label: {en: Loss by smoothing, ru: Потеря натяга от обмятия}}
  thermal_loss:
    symbol: delta_T
    kind: length
    unit: µm
    method: refined
    aside: true
    aside_unless: given(T_h)
    label: {en: Loss by warmth, ru: Потеря натяга от температуры}
    variants:
      - {when: given(T_h), formula: d * (alpha_h * (T_h - T_0) - alpha_s * (T_s - T_0)), source: {note: {en: free expansion, ru: свободное расширение}}}
      - {formula: 0 µm, source: {note: {en: no temperature is given, ru: температура не задана}}}
  hub_spin_factor:
    {symbol: m_h, unit: kg/m, method: refined, aside: true, formula: rho_h * ((3 + nu_h) * D^2 + (1 - nu_h) * d^2) / 16,
     source: &spinning {note: {en: a thin spinning disc, ru: тонкий вращающийся диск}},
     label: {en: "Hoop stress of spinning over ω², at the bore", ru: "Окружное напряжение от вращения на ω², в отверстии"}}
  shaft_spin_factor:
    {symbol: m_s, unit: kg/m, method: refined, aside: true, formula: rho_s * ((1 - nu_s) * d^2 + (3 + nu_s) * d_i^2) / 16, source: *spinning,
     label: {en: "The same, at the shaft's surface", ru: То же на поверхности вала}}
  rotation_factor:
    {symbol: K_omega, unit: µm*s^2, method: refined, aside: true, formula: d * (m_h / E_h - m_s / E_s),
     source: {note: {en: "derived here, for unlike parts", ru: собственный вывод для разных материалов}},
     label: {en: Loss by rotation over ω², ru: Потеря натяга от вращения на ω²}}
  rotation_loss:
    {symbol: delta_omega, kind: length, unit: µm, method: refined, aside: true, aside_unless: given(omega), formula: K_omega * omega^2,
     source: *spinning, label: {en: Loss by rotation, ru: Потеря натяга от вращения}}
  resting_least_interference:
    symbol: delta_1
    kind: length
    unit: µm
    method: refined
    label: {en: Least interference that remains at rest, ru: Наименьший остающийся натяг в покое}
    source: &no_gain {note: {en: "the worse of cold and warm", ru: худшее из холодного и рабочего состояний}}
    variants:
      - {when: given(T_h), formula: "delta_min - G - max(0, delta_T)"}
      - {formula: delta_min - G, source: din}
  resting_greatest_interference:
    symbol: delta_2
    kind: length
    unit: µm
    method: refined
    label: {en: Greatest interference that remains at rest, ru: Наибольший остающийся натяг в покое}
    source: *no_gain
    variants:
      - {when: given(T_h), formula: "delta_max - G - min(0, delta_T)"}
      - {formula: delta_max - G, source: din}
  loosening_speed:
    {symbol: omega_0, kind: rotational_speed, method: refined, aside: true, aside_unless: given(omega), when: K_omega > 0,
     formula: "sqrt(max(0, delta_1) / K_omega)", source: {note: {en: where the least pressure is gone, ru: при исчезновении наименьшего давления}},
     label: {en: Speed at which it comes loose, ru: Частота освобождения соединения}}

# The check of slip counts both losses. These say what they come to, and are listed as not covered until they are given.
checks:
  working_temperature:
    {that: delta_T < delta_min, when: given(T_h) and basis != "classical", level: advisory, method: refined, ratio: false,
     label: {en: Loss of interference by warmth, ru: Потеря натяга от температуры}}
  rotation:
    {that: delta_omega < delta_min, when: given(omega) and basis != "classical", level: advisory, method: refined, ratio: false,
     label: {en: Loss of interference by rotation, ru: Потеря натяга от вращения}}

not_checked:
  working_temperature: {en: temperature at work, ru: рабочая температура}
  rotation: {en: loosening at speed, ru: ослабление при вращении}

warnings:
  unlike_parts:
    when: E_h != E_s and not given(T_h)
    text:
      en: The hub and the shaft are of unlike materials, so the grip changes with the temperature. Give hub_temperature and both expansions.
      ru: Ступица и вал из разных материалов, поэтому натяг меняется с температурой. Задайте hub_temperature и оба коэффициента расширения.
  unusual_datum:
    when: given(T_h) and not given(fit) and T_0 != 20 degC
    text:
      en: The interferences are taken to hold at ambient_temperature, though drawings give them at 20 °C.
      ru: Принято, что натяги заданы при ambient_temperature, хотя на чертежах они относятся к 20 °C.
  roughness_defaulted:
    when: not (given(Rz_h) and given(Rz_s))
    text:
      en: hub_roughness or shaft_roughness is left at 0, which overstates the grip. Ra of 0.8, 1.6 and 3.2 µm stands for Rz of 6.3, 12.5 and 20 µm.
      ru: hub_roughness или shaft_roughness оставлена равной 0, что завышает сцепление. Ra 0,8, 1,6 и 3,2 мкм соответствует Rz 6,3, 12,5 и 20 мкм.
  losses_ignored:
    when: basis == "classical" and (Rz_h > 0 or Rz_s > 0 or given(T_h) or omega > 0)
    text:
      en: The classical basis leaves out the roughness, the temperatures and the speed that are given, and so overstates the grip.
      ru: Классический расчёт не учитывает заданные шероховатость, температуры и вращение и потому завышает сцепление.
