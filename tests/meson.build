support = declare_dependency(
  link_with: static_library(
    'support',
    'support/sb-faulty.c',
    'support/sb-fixture-cards.c',
    'support/sb-fixture.c',
    'support/sb-random.c',
    dependencies: session,
  ),
  include_directories: 'support',
  dependencies: session,
)

helpers = [
  executable('serve-card', 'support/serve-card.c', dependencies: support),
  executable('print-entries', 'support/print-entries.c', dependencies: [support, cli]),
  executable('empty-window', 'benchmark/empty-window.c', 'benchmark/sb-probe.c', dependencies: adwaita),
  executable('scripted-window', 'benchmark/scripted-window.c', 'benchmark/sb-probe.c', dependencies: gui),
]

test_env = environment({
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'G_SLICE': 'always-malloc',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONWARNINGS': 'ignore',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'SIMBOOK_BUILD': meson.project_build_root(),
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

# These folders mirror src. Each adds its programs, by name, to unit_tests.
unit_tests = {}
subdir('codec')
subdir('model')
subdir('formats')
subdir('operations')
subdir('card')
subdir('session')
subdir('gui')
foreach name, source : unit_tests
  program = executable('test-' + name, source, dependencies: support)
  suite = name == 'sweep' ? 'sweep' : 'unit'
  test(name, program, suite: suite, env: test_env, protocol: 'tap', priority: 1, timeout: 600)
endforeach

fuzz = static_library('fuzz', 'fuzz/fuzzer.c', 'fuzz/sb-targets.c', dependencies: support)
replay = executable('replay', 'fuzz/replay.c', link_with: fuzz, dependencies: support)
test('replay', replay, suite: 'unit', env: test_env, protocol: 'tap', timeout: 600)
if cc.get_id() == 'clang'
  executable('fuzzer', link_whole: fuzz, dependencies: support, link_args: '-fsanitize=fuzzer', build_by_default: false)
endif

# The system's own Python is the one that has pyatspi and vobject.
python = find_program('/usr/bin/python3', 'python3', required: false)

# Those named "outside" need the cards and files that SIMBOOK_SHARED names, and are skipped without them.
end_to_end_tests = [
  'cli',
  'exchange',
  'files',
  'outside_backup',
  'outside_codes',
  'outside_codings',
  'outside_contacts',
  'outside_counts',
  'outside_exchange',
  'outside_keys',
  'outside_links',
  'outside_losses',
  'outside_readers',
  'outside_recovery',
  'outside_restrictions',
  'outside_safety',
  'outside_settings',
  'outside_undo',
  'outside_window',
  'pcsc',
  'project',
  'undo',
  'window',
  'window_cards',
  'window_care',
  'window_accessibility',
  'window_stress',
]
foreach name : python.found() ? end_to_end_tests : []
  test(
    name.replace('_', '-'),
    python,
    args: files('e2e/test_@0@.py'.format(name)),
    suite: name.contains('window') ? 'window' : 'programs',
    env: test_env,
    depends: [helpers, simbook, simbookctl, schemas, desktop_file, metainfo, mime_type],
    priority: name.contains('window') or name in ['outside_counts', 'outside_safety'] ? 2 : 1,
    timeout: 800,
  )
endforeach

foreach name : python.found() ? ['commands', 'start', 'stalls', 'growth'] : []
  benchmark(
    name,
    python,
    args: [files('e2e/benchmark.py'), 'Benchmark.' + name],
    env: test_env,
    depends: [helpers, simbookctl, schemas],
    verbose: true,
    timeout: 900,
  )
endforeach
