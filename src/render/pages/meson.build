core_sources += files(
  'bands.c',
  'export.c',
  'figure-frame.c',
  'figure.c',
  'pagination.c',
  'plot.c',
  'presets.c',
  'report.c',
  'title-block.c',
)
