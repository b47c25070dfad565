format: 1
title: A viscoelastic post with a lossy cap
materials:
  resin: {young: 3e9, poisson: 0.3, density: 1200, relaxation: {young: 1e9, poisson: 0.28, time: 1e-3}}
  cap: {young: 1e9, poisson: 0.3, density: 900, loss_factor: 0.05}
regions:
  - {name: post, material: resin, rectangle: [[0, 0], [0.2, 0.6]]}
  - {name: cap, material: cap, polygon: [[0, 0.6], [0.2, 0.6], {via: [0.1, 0.62]}]}
boundaries:
  - {name: foot, type: clamped, segment: [[0, 0], [0.2, 0]]}
  - {name: guide, type: roller, segment: [[0, 0], [0, 0.2]]}
mesh: {size: 0.2}
modes: {count: 2}
