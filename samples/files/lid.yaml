format: 1
title: Water under a steel lid, from a Gmsh mesh
regions:
  - {name: water, material: water, group: water}
  - {name: lid, material: steel, group: lid}
boundaries:
  - {name: ends, type: clamped, group: ends}
mesh: {file: lid.msh}
modes: {count: 3}
