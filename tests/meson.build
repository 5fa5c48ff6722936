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
  # With a prefix and no writing, each start would compile the standard library anew.
  'PYTHONDONTWRITEBYTECODE': '',
  'PYTHONPYCACHEPREFIX': meson.current_build_dir() / 'pycache',
  'PYTHONPATH': meson.current_source_dir(),
  'PYTHONWARNINGS': 'ignore',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'SIMBOOK_BUILD': meson.project_build_root(),
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

# These folders mirror src. Each adds its programs, by name, to unit_tests.
unit_tests = {}
subdir('codec')
subdir('numbers')
subdir('values')
subdir('image')
subdir('model')
subdir('formats')
subdir('operations')
subdir('transport')
subdir('card')
subdir('session')
subdir('gui')
foreach name, source : unit_tests
  program = executable('test-' + name, source, dependencies: [support, phonenumber])
  suite = name == 'sweep' ? 'sweep' : 'unit'
  test(name, program, suite: suite, env: test_env, protocol: 'tap', priority: name == 'sweep' ? 3 : 0, timeout: 1200)
endforeach

fuzz = static_library('fuzz', 'fuzz/fuzzer.c', 'fuzz/sb-image-jobs.c', 'fuzz/sb-state-targets.c', 'fuzz/sb-targets.c',
  dependencies: support)
replay = executable('replay', 'fuzz/replay.c', link_with: fuzz, dependencies: support)
test('replay', replay, suite: 'unit', env: test_env, protocol: 'tap', timeout: 600)
if cc.get_id() == 'clang'
  executable('fuzzer', link_whole: fuzz, dependencies: support, link_args: '-fsanitize=fuzzer', build_by_default: false)
endif

subdir('testcard')

# Meson would have every allocation filled with a pattern, in the X server and in Python too, which is slow.
end_to_end_env = test_env
end_to_end_env.set('MALLOC_PERTURB_', '0')

# The system's own Python is the one that has pyatspi and vobject.
python = find_program('/usr/bin/python3', 'python3', required: false)

# By suite. "programs" needs no more than the virtual card; "testcard" and much of "window" use the cards of testcard.
end_to_end_tests = {
  'programs': [
    'cli/test_commands.py',
    'cli/test_exchange.py',
    'cli/test_files.py',
    'cli/test_import_faults.py',
    'cli/test_import_packed.py',
    'cli/test_pcsc.py',
    'cli/test_typing.py',
    'cli/test_undo.py',
    'project/test_project.py',
    'project/test_set_up.py',
  ],
  'testcard': [
    'cli/test_backup.py',
    'cli/test_codes.py',
    'cli/test_codings.py',
    'cli/test_contacts.py',
    'cli/test_counts.py',
    'cli/test_diagnose.py',
    'cli/test_exchange_cards.py',
    'cli/test_keys.py',
    'cli/test_links.py',
    'cli/test_erase.py',
    'cli/test_losses.py',
    'cli/test_messages.py',
    'cli/test_modem.py',
    'cli/test_networks.py',
    'cli/test_ports.py',
    'cli/test_profiles.py',
    'cli/test_readers.py',
    'cli/test_recovery.py',
    'cli/test_released.py',
    'cli/test_restrictions.py',
    'cli/test_safety.py',
    'cli/test_serial.py',
    'cli/test_settings.py',
    'cli/test_setup.py',
    'cli/test_toggle.py',
    'cli/test_undo_cards.py',
    'gui/test_window_counts.py',
  ],
  'window': [
    'gui/test_window_accessibility.py',
    'gui/test_window_cards.py',
    'gui/test_window_care.py',
    'gui/test_window_comfort.py',
    'gui/test_window_contacts.py',
    'gui/test_window_edits.py',
    'gui/test_window_exchange.py',
    'gui/test_window_help.py',
    'gui/test_window_help_desk.py',
    'gui/test_window_interruptions.py',
    'gui/test_window_main_job.py',
    'gui/test_window_messages.py',
    'gui/test_window_networks.py',
    'gui/test_window_ports.py',
    'gui/test_window_readers.py',
    'gui/test_window_restrictions.py',
    'gui/test_window_safety.py',
    'gui/test_window_saving.py',
    'gui/test_window_settings.py',
    'gui/test_window_slips.py',
    'gui/test_window_stray_keys.py',
    'gui/test_window_stress.py',
  ],
}
priorities = {
  'window-counts': 4,
  'cli-modem': 3,
  'cli-serial': 3,
  'cli-safety': 3,
  'cli-restrictions': 3,
  'window-care': 3,
  'window-help-desk': 3,
  'window-interruptions': 3,
  'window-ports': 3,
  'cli-contacts': 2,
  'cli-links': 2,
  'cli-losses': 2,
  'cli-setup': 2,
  'cli-toggle': 2,
}
# .ci/run has no time to repeat these under the sanitizers.
long_tests = [
  'window-accessibility',
  'window-care',
  'window-comfort',
  'window-help-desk',
  'window-interruptions',
  'window-networks',
  'window-ports',
  'window-restrictions',
  'window-slips',
]
foreach suite, scripts : python.found() ? end_to_end_tests : {}
  foreach script : scripts
    # Such as cli-backup, window-care and project.
    name = script.replace('cli/test_', 'cli-').split('test_')[-1].replace('.py', '').replace('_', '-')
    test(
      name,
      python,
      args: files(script),
      suite: name in long_tests ? [suite, 'long'] : suite,
      env: end_to_end_env,
      depends: [helpers, simbook, simbookctl, schemas, desktop_file, metainfo, mime_type],
      # The longest start first.
      priority: priorities.get(name, suite == 'window' ? 2 : 1),
      # The window stops waiting for the names after some seconds, so on a busy machine it sends more commands.
      is_parallel: name != 'window-counts',
      timeout: 800,
    )
  endforeach
endforeach

if python.found()
  benchmark(
    'limits',
    python,
    args: files('benchmark/limits.py'),
    env: test_env,
    depends: simbookctl,
    verbose: true,
    timeout: 900,
  )
endif

foreach name : python.found() ? ['commands', 'start', 'stalls', 'growth'] : []
  benchmark(
    name,
    python,
    args: [files('benchmark/benchmark.py'), 'Benchmark.' + name],
    env: test_env,
    depends: [helpers, simbookctl, schemas],
    verbose: true,
    timeout: 900,
  )
endforeach
