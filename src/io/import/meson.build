core_sources += files(
  'coordinates.c',
  'drawing.c',
  'dxf-entities.c',
  'dxf-read.c',
  'dxf-tags.c',
  'import.c',
  'loop-to-part.c',
  'sheet.c',
  'svg-read.c',
  'svg-syntax.c',
  'svg-tree.c',
)
