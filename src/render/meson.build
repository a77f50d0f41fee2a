core_sources += files(
  'backdrop.c',
  'body-marks.c',
  'body-picture.c',
  'centroid-marks.c',
  'design-marks.c',
  'dimension-marks.c',
  'dimension.c',
  'fills.c',
  'grid.c',
  'labels.c',
  'maps.c',
  'mohr.c',
  'overlay.c',
  'pen.c',
  'raster.c',
  'section.c',
  'style.c',
  'table-paint.c',
  'typeset.c',
)

subdir('pages')
