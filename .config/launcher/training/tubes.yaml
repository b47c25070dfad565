format: 1
title: Tubes, in a band, and large enough for the parallel loops
materials:
  water: {density: 1000, sound_speed: 1480}
regions:
  - {name: duct, material: water, ellipse: {center: [0, 0], semi_axes: [2, 1]}}
tubes:
  - {circle: {center: [0.5, 0], radius: 0.2}, mass: 50, stiffness: 1e7}
mesh: {size: 0.013, order: 1}
modes: {range_hz: [0, 500]}
