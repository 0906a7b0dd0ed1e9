# A hoist's drive, from the load on the hook to its brake, the drum's press fit, the drum shaft and its bearings.
title: Hoist, 2 t
document: {number: TC-025, revision: A, project: Workshop crane, date: 2026-12-24}
quantities:
  hook_mass: {value: 2000 kg, symbol: m, label: Mass on the hook}
  gravity: {value: 9.81 m/s^2, symbol: g, label: Gravity}
  falls: {value: 2, symbol: z, label: Falls of the rope}
  drum_diameter: {value: 250 mm, symbol: D_d, label: Drum diameter}
  ratio: {value: 40, symbol: u, label: Ratio of the gears}
  motor_speed: {value: 960 rpm, symbol: n_m, label: Motor speed}
  rotor_inertia: {value: 0.15 kg*m^2, symbol: I_m, label: Inertia of the rotor and the brake drum}
  brake_reserve: {value: 1.5, symbol: k_b, label: Reserve of the brake}
  service_life: {value: 6300 h, symbol: t, label: Service life}
  # Losses in the gears and the pulley are left out, which is safe for the brake.
  rope_pull: {value: = hook_mass * gravity / falls, symbol: S, label: Pull of the rope}
  drum_torque: {value: = rope_pull * drum_diameter / 2, symbol: T_d, label: Drum torque}
  drum_speed: {value: = motor_speed / ratio, symbol: n_d, label: Drum speed}
  motor_torque: {value: = drum_torque / ratio, symbol: T_m, label: Torque of the load at the motor}
parts:
  brake:
    title: Brake on the motor shaft
    rule: shoe-brake
    inputs:
      actuating_force: 400 N
      force_arm: 305 mm
      drum_radius: 100 mm
      width: 90 mm
      wrap_angle: 70 deg
      normal_arm: 135 mm
      friction_arm: -25 mm
      shoe_pin_radius: 125 mm
      friction_coefficient: 0.33..0.45
      allowable_pressure: 0.6 MPa
      required_torque: = brake_reserve * motor_torque
      load_torque: = motor_torque
      speed: = motor_speed
      inertia: = rotor_inertia + hook_mass * (drum_diameter / (2 * falls * ratio))^2
      drum_mass: 5 kg
      drum_material: grey-iron
      stop_interval: 30 s
      heat_transfer_coefficient: 20 W/(m^2*K)
      cooling_area: 0.1 m^2
      allowable_temperature: 200 degC
  seat:
    title: The drum's hub on its shaft
    rule: interference-fit
    inputs:
      diameter: 70 mm
      length: 100 mm
      hub_outer_diameter: 130 mm
      fit: H7/t6
      friction_coefficient: 0.14
      torque: = drum_torque
      service_factor: 1.5
      hub_yield_strength: 300 MPa
      hub_roughness: 6.3 µm
      hub_expansion: 11.5e-6 1/K
      shaft_yield_strength: 350 MPa
      shaft_roughness: 6.3 µm
      allowable_heating_temperature: 300 degC
  shaft:
    title: Drum shaft
    rule: shaft-supports
    inputs:
      span: 600 mm
      rotation: clockwise    # in lifting; in lowering the rope drives, and the forces are the same
      gears:
        - {position: 80 mm, torque: = drum_torque, pitch_diameter: 400 mm, mesh_angle: 90 deg, role: driven}
      forces:
        - {position: 180..520 mm, y: = -rope_pull}    # the rope travels along the drum
  left:
    title: Bearing A
    rule: deep-groove-bearing
    inputs: {designation: 6211, radial_load: = shaft.a_radial_load, speed: = drum_speed, required_life: = service_life}
  right:
    title: Bearing B
    rule: deep-groove-bearing
    inputs: {designation: = left.designation, radial_load: = shaft.b_radial_load, speed: = drum_speed, required_life: = service_life}
