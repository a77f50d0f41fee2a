core_sources += files(
  'parameter-sweep.c',
  'probe.c',
  'quantity-table.c',
  'quantity.c',
  'solve.c',
  'summary.c',
)
