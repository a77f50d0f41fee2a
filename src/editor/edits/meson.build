core_sources += files(
  'annotation-ends.c',
  'annotation-upkeep.c',
  'arrange.c',
  'catalogue-names.c',
  'clipboard.c',
  'edit.c',
  'history.c',
  'material-edits.c',
  'parameter-edits.c',
  'points.c',
  'selection.c',
)
