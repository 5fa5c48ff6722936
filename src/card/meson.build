sources = files(
  'sb-apdu.c',
  'sb-card-files.c',
  'sb-card-open.c',
  'sb-card-select.c',
  'sb-key.c',
  'sb-lane.c',
  'sb-monitor.c',
  'sb-pcsc-readers.c',
  'sb-pcsc-transport.c',
  'sb-rules.c',
  'sb-select.c',
  'sb-trouble.c',
)
uses = [codec, image, gio, pcsclite]

card = declare_dependency(
  link_with: static_library('card', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
