core_sources += files(
  'derivation.c',
  'formula-table.c',
  'formulas.c',
  'integrals.c',
  'working-bodies.c',
  'working-choice.c',
  'working-design.c',
  'working.c',
)
