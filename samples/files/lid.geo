// gmsh lid.geo -2 -order 2 -format msh41 -o lid.msh
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {-1, 0, 0}; Point(4) = {0, -1, 0};
Point(5) = {1, 0.25, 0}; Point(6) = {-1, 0.25, 0};
Circle(1) = {3, 1, 4}; Circle(2) = {4, 1, 2};
Line(3) = {2, 3}; Line(4) = {2, 5}; Line(5) = {5, 6}; Line(6) = {6, 3};
Curve Loop(1) = {1, 2, 3}; Plane Surface(1) = {1};
Curve Loop(2) = {4, 5, 6, -3}; Plane Surface(2) = {2};
Transfinite Curve{1, 2, 3, 5} = 3; Transfinite Curve{4, 6} = 2;
Transfinite Surface{2}; Recombine Surface{2};
Mesh.MeshSizeMin = 1;
Physical Surface("water") = {1}; Physical Surface("lid") = {2}; Physical Curve("ends") = {4, 6};
