sources = files(
  'sb-virtual-describe.c',
  'sb-virtual-files.c',
  'sb-virtual-keys.c',
  'sb-virtual.c',
)
uses = [card]

virtual = declare_dependency(
  link_with: static_library('virtual', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
