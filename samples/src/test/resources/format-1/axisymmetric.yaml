format: 1
title: Sloshing in a cylinder, refined to an accuracy
section: axisymmetric
gravity: 9.80665
regions:
  - {name: water, material: water, rectangle: [[0, 0], [1, 1]]}
boundaries:
  - {name: surface, type: free-surface, segment: [[0, 1], [1, 1]]}
mesh: {size: 1, accuracy: 0.002}
modes: {count: 3, harmonics: [0, 1, 2]}
