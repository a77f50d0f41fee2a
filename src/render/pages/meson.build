core_sources += files(
  'export.c',
  'figure.c',
  'plot.c',
  'report.c',
)
