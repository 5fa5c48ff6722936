sources = files(
  'sb-disk.c',
  'sb-document.c',
  'sb-draft.c',
  'sb-file.c',
  'sb-flaw.c',
  'sb-image-error.c',
  'sb-image-format.c',
  'sb-image.c',
  'sb-path.c',
  'sb-plan.c',
  'sb-step.c',
)
uses = [codec, json_glib]

image = declare_dependency(
  link_with: static_library('image', sources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)
