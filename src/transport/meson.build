sources = files(
  'pcsc/sb-errand.c',
  'pcsc/sb-monitor.c',
  'pcsc/sb-pcsc-error.c',
  'pcsc/sb-pcsc-poll.c',
  'pcsc/sb-pcsc.c',
  'pcsc/sb-reader.c',
  'pcsc/sb-trouble.c',
  'sb-apdu.c',
  'sb-card-error.c',
  'sb-code.c',
  'sb-protocol.c',
  'sb-transport.c',
  'virtual/sb-virtual-describe.c',
  'virtual/sb-virtual-files.c',
  'virtual/sb-virtual-keys.c',
  'virtual/sb-virtual-status.c',
  'virtual/sb-virtual.c',
)
folders = include_directories('.', 'pcsc', 'virtual')
uses = [image, gio, pcsclite]

transport = declare_dependency(
  link_with: static_library('transport', sources, include_directories: folders, dependencies: uses),
  include_directories: folders,
  dependencies: uses,
)
