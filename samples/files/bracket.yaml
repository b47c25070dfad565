format: 1
title: A bracket from a drawing
units: mm
section: plane-stress
regions:
  - {name: bracket, material: aluminium, drawing: bracket.dxf}
boundaries:
  - {name: root, type: clamped, segment: [[0, 0], [0, 60]]}
mesh: {size: 20}
modes: {count: 3}
