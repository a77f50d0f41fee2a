core_sources += files(
  'bands.c',
  'export.c',
  'figure-frame.c',
  'figure-panels.c',
  'figure.c',
  'pagination.c',
  'plot.c',
  'presets.c',
  'report.c',
  'svg-text.c',
  'title-block.c',
)
