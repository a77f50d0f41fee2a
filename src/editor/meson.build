core_sources += files(
  'adoption.c',
  'binding.c',
  'display-options.c',
  'editor.c',
  'framing.c',
  'guess.c',
  'handles.c',
  'landing.c',
  'load.c',
  'marks.c',
  'materials.c',
  'palette.c',
  'size-labels.c',
  'snap-points.c',
  'snap-targets.c',
  'snap.c',
  'typed-values.c',
  'view.c',
)

subdir('edits')
subdir('tools')
