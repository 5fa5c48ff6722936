# testcard compiles these itself, with the paths of each run. They are targets so that clang-tidy knows their flags.
shared_module(
  'ccid',
  'lib/ccid.c',
  c_args: ['-DVPCD="vpcd"', '-DCONTROL="control"'],
  dependencies: pcsclite.partial_dependency(compile_args: true),
  build_by_default: false,
)
shared_module(
  'shim',
  'lib/shim.c',
  c_args: ['-U_FORTIFY_SOURCE', '-U_FILE_OFFSET_BITS', '-DPORT="port"', '-DCONTROL="control"'],
  build_by_default: false,
)
