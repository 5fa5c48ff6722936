sources = files(
  'pcsc/sb-errand.c',
  'pcsc/sb-monitor.c',
  'pcsc/sb-pcsc-readers.c',
  'pcsc/sb-pcsc-transport.c',
  'pcsc/sb-trouble.c',
  'sb-apdu.c',
)
folders = include_directories('.', 'pcsc')
uses = [codec, gio, pcsclite]

transport = declare_dependency(
  link_with: static_library('transport', sources, include_directories: folders, dependencies: uses),
  include_directories: folders,
  dependencies: uses,
)
