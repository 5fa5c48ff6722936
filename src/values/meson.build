sources = files(
  'sb-entry.c',
  'sb-list-name.c',
  'sb-report-words.c',
  'sb-report.c',
)
uses = [codec]

values = declare_dependency(
  link_with: static_library('values', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
