sources = files(
  'sb-alpha.c',
  'sb-alphabet.c',
  'sb-bcd.c',
  'sb-bytes.c',
  'sb-call.c',
  'sb-codec-error.c',
  'sb-descriptor.c',
  'sb-dial.c',
  'sb-hex.c',
  'sb-identity.c',
  'sb-mailbox-kinds.c',
  'sb-mms.c',
  'sb-networks.c',
  'sb-number.c',
  'sb-pattern.c',
  'sb-pbr.c',
  'sb-plain.c',
  'sb-sms.c',
  'sb-smsp.c',
  'sb-take-string.c',
  'sb-tlv.c',
  'sb-value-tables.c',
  'sb-value.c',
)
uses = [glib]

codec = declare_dependency(
  link_with: static_library('codec', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
