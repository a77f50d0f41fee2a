core_sources += files(
  'blocks.c',
  'body-steps.c',
  'derivation.c',
  'formula-table.c',
  'formulas.c',
  'integrals.c',
  'section-steps.c',
  'step.c',
  'working-bodies.c',
  'working-choice.c',
  'working-design.c',
  'working.c',
)
