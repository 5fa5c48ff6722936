sources = files(
  'sb-accessible.c',
  'sb-application.c',
  'sb-card-page.c',
  'sb-check-dialog.c',
  'sb-connection-calls.c',
  'sb-connection.c',
  'sb-dialogs.c',
  'sb-editor.c',
  'sb-entry-form.c',
  'sb-entry-store.c',
  'sb-groups-dialog.c',
  'sb-item-row.c',
  'sb-item-view.c',
  'sb-item.c',
  'sb-key-dialog.c',
  'sb-list-actions.c',
  'sb-list-page.c',
  'sb-page.c',
  'sb-picker.c',
  'sb-pins-page.c',
  'sb-preferences.c',
  'sb-review-dialog.c',
  'sb-setting-form.c',
  'sb-setting-section.c',
  'sb-setting-words.c',
  'sb-settings-page.c',
  'sb-sidebar.c',
  'sb-status-page.c',
  'sb-switch-panel.c',
  'sb-widgets.c',
  'sb-window-actions.c',
  'sb-window-feedback.c',
  'sb-window.c',
)
uses = [session, model, adwaita]

gui = declare_dependency(
  link_whole: static_library('gui', sources, resources, dependencies: uses),
  include_directories: '.',
  dependencies: uses,
)

simbook = executable('simbook', 'main.c', dependencies: gui, install: true)
