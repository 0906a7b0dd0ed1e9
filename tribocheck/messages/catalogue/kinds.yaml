number: {en: a plain number, ru: безразмерная величина}
count: {en: a whole number, ru: целое число}
choice: {en: a choice, ru: выбор из списка}
outline: {en: an outline, ru: контур}
length: {en: a length, ru: длина}
area: {en: an area, ru: площадь}
volume: {en: a volume, ru: объём}
per_length: {en: an inverse length, ru: обратная длина}
angle: {en: an angle, ru: угол}
time: {en: a time, ru: время}
mass: {en: a mass, ru: масса}
force: {en: a force, ru: сила}
force_per_length: {en: a force per length, ru: погонная нагрузка}
pressure: {en: a pressure or stress, ru: давление или напряжение}
modulus: {en: an elastic modulus, ru: модуль упругости}
torque: {en: a torque, ru: момент}
energy: {en: an energy, ru: работа}
power: {en: a power, ru: мощность}
speed: {en: a linear speed, ru: линейная скорость}
rotational_speed: {en: a rotational speed, ru: частота вращения}
pv: {en: a pressure times a speed, ru: произведение давления на скорость}
temperature: {en: a temperature, ru: температура}
temperature_difference: {en: a temperature difference, ru: разность температур}
heat_transfer_coefficient: {en: a heat transfer coefficient, ru: коэффициент теплоотдачи}
viscosity: {en: a dynamic viscosity, ru: динамическая вязкость}
thermal_conductance: {en: a thermal conductance, ru: тепловая проводимость}
material: {en: a material, ru: материал}
kinematic_viscosity: {en: a kinematic viscosity, ru: кинематическая вязкость}
frequency: {en: a frequency, ru: частота}
inertia: {en: a moment of inertia, ru: момент инерции}
density: {en: a density, ru: плотность}
conductivity: {en: a thermal conductivity, ru: теплопроводность}
specific_heat: {en: a specific heat, ru: удельная теплоёмкость}
volumetric_heat_capacity: {en: a heat capacity by volume, ru: объёмная теплоёмкость}
wear_factor: {en: a worn volume per unit of work, ru: объём износа на единицу работы}
scale: {en: "a reading in {unit}", ru: "значение по шкале {unit}"}
derived: {en: "a quantity like {unit}", ru: "величина вида {unit}"}
per_temperature: {en: a coefficient per degree, ru: температурный коэффициент}
