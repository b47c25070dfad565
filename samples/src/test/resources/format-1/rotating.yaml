format: 1
title: A rotating ring
section: plane-stress
materials:
  rubber: {young: 2e7, poisson: 0.3, density: 1100}
regions:
  - {name: ring, material: rubber, circle: {center: [0, 0], radius: 0.3}}
  - {name: hub, material: void, ellipse: {center: [0, 0], semi_axes: [0.2, 0.2]}}
boundaries:
  - {name: rim, type: spring, stiffness: 1e9, outline: hub}
rotation: {rpm: 1500, center: [0, 0], prestress: true}
mesh: {size: 0.2}
modes: {near_hz: 200, count: 3}
solver: {estimate_error: false}
