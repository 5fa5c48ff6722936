# The window's models, which need no display.
gui_fixture = static_library(
  'gui-fixture',
  'sb-gui-fixture.c',
  dependencies: [support, gui.partial_dependency(compile_args: true, includes: true)],
)

foreach name : ['caption', 'connection', 'entry-store', 'help-markup', 'import-preview', 'item', 'page-info', 'setting-words']
  program = executable('test-' + name, 'test-@0@.c'.format(name), link_with: gui_fixture, dependencies: [support, gui])
  test(name, program, suite: 'unit', env: test_env, protocol: 'tap', timeout: 120)
endforeach
