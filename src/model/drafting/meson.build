core_sources += files(
  'callout.c',
  'candidates.c',
  'captions.c',
  'freedom.c',
  'layout.c',
  'leaders.c',
  'obstacles.c',
  'plan.c',
  'rows.c',
  'sides.c',
  'size-text.c',
  'skeleton.c',
)
