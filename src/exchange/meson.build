sources = files(
  'sb-fit.c',
  'sb-names.c',
  'sb-restore.c',
)
uses = [model, libcsv, uchardet]

exchange = declare_dependency(
  link_with: static_library('exchange', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
