format: 1
title: Water in a steel trough, with a tube
units: cm
parameters: {width: 100, wall: 0.1*width, depth: 0.6 m}
materials:
  steel: &steel {young: 200 GPa, poisson: 0.3, density: 7800}
  lining: {<<: *steel, density: 2*1350}
regions:
  - {name: trough, material: steel, rectangle: [[-wall, -wall], [width + wall, depth]]}
  - {name: side, material: lining, polygon: [[width, 0], [width + wall, 0], [width + wall, depth], [width, depth]]}
  - {name: pool, material: water, rectangle: [[0, 0], [width, depth]], size: 50}
tubes:
  - {rectangle: [[40, 20], [60, 40]], mass: 300, stiffness: 2e8}
boundaries:
  - {name: base, type: clamped, segment: [[-wall, -wall], [width + wall, -wall]]}
  - {name: top, type: open, segment: [[0, depth], [width, depth]]}
mesh: {size: 50, order: 2}
modes: {count: 3}
solver: {method: lanczos, tolerance: 1e-9}
superelement: {masters: base, basis: coupled, modal_unknowns: 10}
response:
  range_hz: [10, 200]
  points: 3
  loads: [{ground_acceleration: [1, 0]}, {force: [1, 0], at: [-wall, depth]}]
  probes: [{name: corner, at: [1, 1], field: pressure}]
