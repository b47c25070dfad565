format: 1
title: A plate from a drawing
units: mm
regions:
  - {name: plate, material: aluminium, drawing: bracket.dxf, layers: [Outline], offset: [10, 0]}
boundaries:
  - {name: root, type: clamped, segment: [[10, 0], [10, 60]]}
mesh: {size: 40}
modes: {count: 2}
