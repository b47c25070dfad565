{
  "format": 1,
  "title": "A room by substructuring",
  "regions": [{"name": "room", "material": "air", "rectangle": [[0, 0], [4, 3]]}],
  "mesh": {"grid": [4, 3]},
  "modes": {"count": 3},
  "solver": {"method": "amls", "cutoff_hz": 400}
}
