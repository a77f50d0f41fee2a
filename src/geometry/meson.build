core_sources += files(
  'angle.c',
  'box-tree.c',
  'contour.c',
  'edge.c',
  'ellipse.c',
  'extreme.c',
  'fit.c',
  'heap.c',
  'path-place.c',
  'path.c',
  'power-curve.c',
  'spline.c',
  'strand.c',
  'viewport.c',
)

subdir('topology')
