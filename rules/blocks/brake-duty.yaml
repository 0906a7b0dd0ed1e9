# What a brake does at the speed ω: it stops, it slows to a lower speed, or it slips steadily.
id: brake-duty
reads: [cooling_area, heat_transfer_coefficient, omega]

groups:
  stop: {en: The stop, ru: Торможение}

inputs:
  duty:
    kind: choice
    optional: true
    example: stops
    group: stop
    label: {en: "Duty, if not stops", ru: "Режим работы, если это не торможения"}
    choices:
      stops: {en: stops, ru: торможения}
      slip: {en: steady slip, ru: длительное скольжение}
  final_speed:
    {symbol: omega_f, kind: rotational_speed, optional: true, at_least: 0 rpm, group: stop, example: 100 rpm,
     label: {en: "Speed to which it slows, if not to rest", ru: "Конечная частота вращения, если не до остановки"},
     usual: [= omega / 1000, = omega], synonyms: [end speed, конечная скорость]}

requires:
  - that: omega_f < omega or omega_f == 0
    input: final_speed
    else:
      en: "It must be below `speed`. For a brake that keeps a speed steady, write `duty: slip`."
      ru: "Она должна быть ниже `speed`. Если тормоз удерживает скорость постоянной, задайте `duty: slip`."
  - that: duty != "slip" or (given(omega) and given(heat_transfer_coefficient) and given(cooling_area))
    input: duty
    else:
      en: Steady slip is limited by its heat. Give speed, heat_transfer_coefficient and cooling_area.
      ru: Длительное скольжение ограничено нагревом. Задайте speed, heat_transfer_coefficient и cooling_area.
