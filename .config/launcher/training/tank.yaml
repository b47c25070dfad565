format: 1
title: A body of revolution with a free surface
section: axisymmetric
materials:
  water: {density: 1000, sound_speed: 1480}
regions:
  - {name: water, material: water, polygon: [[0, 0], [0.8, 0], [1, 1], [0, 1]]}
boundaries:
  - {name: top, type: free-surface, segment: [[0, 1], [1, 1]]}
mesh: {size: 0.15}
modes: {count: 4, harmonics: [0, 1]}
