core_sources += files(
  'export.c',
  'figure-frame.c',
  'figure-panels.c',
  'figure.c',
  'plot.c',
  'report.c',
  'svg-text.c',
)
