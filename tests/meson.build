support = declare_dependency(
  link_with: static_library(
    'test-support',
    ['fuzz/targets.c', 'support/hands.c', 'support/scenes.c', 'support/support.c'],
    dependencies: core,
  ),
  include_directories: '.',
  dependencies: core,
)

test_environment = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

foreach path : [
  'app/test-manual',
  'editor/test-adoption',
  'editor/test-guess',
  'editor/test-loading',
  'editor/test-marks',
  'editor/test-materials',
  'editor/test-new-letters',
  'editor/test-snap',
  'editor/tools/test-bodies-editing',
  'editor/tools/test-commands',
  'editor/tools/test-every-command',
  'editor/tools/test-gestures',
  'editor/tools/test-joints',
  'editor/tools/test-walk',
  'fuzz/test-inputs',
  'geometry/topology/test-boolean',
  'io/test-saving',
  'io/test-steiner-file',
  'mechanics/test-inertia',
  'mechanics/test-torsion',
  'model/algebra/test-algebra',
  'model/analysis/test-bodies',
  'model/analysis/test-design',
  'model/analysis/test-warnings',
  'model/document/test-catalogue',
  'model/document/test-convert-unit',
  'model/document/test-shape-graph',
  'model/document/test-shapes',
  'model/drafting/test-dimensions',
  'model/expr/test-expr',
  'model/quantities/test-solve',
  'model/text/test-display',
  'model/working/test-steps',
  'model/working/test-working',
]
  name = path.split('/')[-1]
  test(
    name,
    executable(name, path + '.c', dependencies: path.startswith('app/') ? app : support),
    env: test_environment,
    protocol: 'tap',
    suite: 'core',
    timeout: 900,
  )
endforeach

# Whole programs. pyatspi is a package of the system's Python.
python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)
program_environment = test_environment
program_environment.set('STEINER', application.full_path())
program_environment.set('STEINER_CLI', cli.full_path())
preload = shared_module('preload', 'window/lasting-toasts.c', 'window/true-bounds.c', dependencies: adwaita)
program_environment.set('PRELOAD', preload.full_path())
program_environment.set('SCREENSHOTS', meson.current_build_dir())
program_environment.set('PYTHONPATH', meson.current_source_dir() / 'support')
program_environment.set('PYTHONDONTWRITEBYTECODE', '1')

foreach name : ['props', 'export', 'figures', 'presets', 'dxf', 'svg_and_csv', 'design', 'joints', 'letters', 'as_saved', 'released']
  test(
    name,
    python,
    args: files('cli/test_@0@.py'.format(name)),
    depends: cli,
    env: program_environment,
    priority: name == 'export' ? 1 : 0, # The longest starts first.
    protocol: 'tap',
    suite: 'core',
    timeout: 900,
  )
endforeach

# These run the build that users get: sanitizers cannot start under a cap on memory.
foreach name : ['install', 'layers', 'limits', 'packages', 'translations']
  test(
    name,
    python,
    args: files('package/test_@0@.py'.format(name)),
    depends: [application, cli],
    env: program_environment,
    protocol: 'tap',
    suite: 'package',
    timeout: 600,
  )
endforeach

foreach name : ['story', 'drawing', 'files', 'working', 'statics', 'importing', 'designing', 'joining', 'exporting']
  test(
    name,
    find_program('window/with-display'),
    args: [python.full_path(), files('window/test_@0@.py'.format(name))],
    depends: [application, cli, compiled_schema, preload],
    env: program_environment,
    protocol: 'tap',
    suite: 'window',
    timeout: 600,
  )
endforeach

# scripts/check-current runs this one, which needs weston.
test(
  'wayland',
  find_program('window/with-display'),
  args: [python.full_path(), files('window/test_wayland.py')],
  depends: [application, cli, compiled_schema, preload],
  env: program_environment,
  protocol: 'tap',
  suite: 'wayland',
  timeout: 600,
)

executable('time-drag', 'benchmark/drag.c', 'benchmark/scatter.c', dependencies: app)
executable('time-core', 'benchmark/core.c', 'benchmark/scatter.c', dependencies: core)
executable('first-frame', 'benchmark/first-frame.c', dependencies: app)
executable('first-frame-empty', 'benchmark/first-frame.c', c_args: '-DEMPTY', dependencies: adwaita)

if get_option('fuzzers')
  executable('fuzzer', 'fuzz/fuzzer.c', dependencies: support, link_args: '-fsanitize=fuzzer')
endif
