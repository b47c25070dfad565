format: 1
title: Solid and fluid, refined adaptively
parameters: {wall: 0.1}
materials:
  steel: {young: 210e9, poisson: 0.3, density: 7850}
  water: {density: 1000, sound_speed: 1480}
regions:
  - {name: block, material: steel, rectangle: [[-1 - wall, -1 - wall], [1 + wall, 1 + wall]]}
  - {name: bore, material: water, circle: {center: [0, 0], radius: sqrt(1)}}
boundaries:
  - {name: base, type: clamped, segment: [[-2, -1 - wall], [2, -1 - wall]]}
modes: {count: 6}
