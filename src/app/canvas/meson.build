app_sources += files(
  'canvas-pane.c',
  'canvas.c',
  'drag-to-canvas.c',
  'feedback.c',
  'guess-marks.c',
  'joint-marks.c',
  'pattern-form.c',
  'snap-button.c',
  'warnings-button.c',
)
