core_sources += files(
  'letters.c',
  'parameter-sweep.c',
  'probe.c',
  'quantity-table.c',
  'quantity.c',
  'solve.c',
  'summary.c',
)
