format: 1
title: A rotating solid
section: plane-stress
materials:
  steel: {young: 210e9, poisson: 0.3, density: 7850}
regions:
  - {name: disc, material: steel, circle: {center: [0, 0], radius: 0.5}}
  - {name: hub, material: void, circle: {center: [0, 0], radius: 0.2}}
boundaries:
  - {name: shaft, type: clamped, outline: hub}
rotation: {rpm: 3000}
mesh: {size: 0.15}
modes: {count: 3}
