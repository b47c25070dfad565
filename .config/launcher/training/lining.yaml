format: 1
title: Damped, on a grid
materials:
  air: {density: 1.2, sound_speed: 340}
regions:
  - {name: room, material: air, rectangle: [[0, 0], [2, 1]]}
boundaries:
  - {name: lining, type: absorbing, alpha: 4e4, beta: 150, segment: [[0, 1], [2, 1]]}
formulation: displacement
mesh: {grid: [16, 8], order: 1}
modes: {range_hz: [0, 200]}
