sources = files(
  'sb-card-files.c',
  'sb-card-select.c',
  'sb-card.c',
  'sb-header.c',
  'sb-key.c',
  'sb-pins.c',
  'sb-rules.c',
)
uses = [image, transport]

card = declare_dependency(
  link_with: static_library('card', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
