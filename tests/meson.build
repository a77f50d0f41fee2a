support = declare_dependency(
  link_with: static_library('test-support', 'support/scenes.c', 'support/support.c', dependencies: core),
  include_directories: '.',
  dependencies: core,
)

test_environment = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

foreach path : [
  'geometry/test-boolean',
]
  name = path.split('/')[1]
  test(
    name,
    executable(name, path + '.c', dependencies: support),
    env: test_environment,
    protocol: 'tap',
    suite: 'core',
    timeout: 300,
  )
endforeach
