core_sources += files(
  'curve.c',
  'exact-graph.c',
  'exact-outline.c',
  'exact-results.c',
  'exact-sketch.c',
  'exact-spread.c',
  'exact-trim.c',
  'formula-check.c',
  'letters-job.c',
  'series.c',
)
