format: 1
title: A cavity with an absorbing wall
materials:
  air: {density: 1, sound_speed: 340}
regions:
  - {name: cavity, material: air, rectangle: [[0, -0.75], [1, 0]]}
boundaries:
  - {name: lining, type: absorbing, alpha: 5e4, beta: 200, segment: [[0, 0], [1, 0]]}
formulation: displacement
mesh: {grid: [4, 3], order: 1}
modes: {range_hz: [50, 250], max_damping_ratio: 0.5}
solver: {certify: true}
