sources = files(
  'backup/sb-backup.c',
  'backup/sb-mirror-layout.c',
  'backup/sb-mirror.c',
  'backup/sb-restore-entries.c',
  'backup/sb-restore-list.c',
  'backup/sb-restore-setting.c',
  'backup/sb-restore.c',
  'backup/sb-restoring.c',
  'exchange/sb-export.c',
  'exchange/sb-import.c',
  'exchange/sb-save.c',
  'fitting/sb-candidate.c',
  'fitting/sb-fit.c',
  'fitting/sb-fitter.c',
  'fitting/sb-name-forms.c',
  'fitting/sb-roster.c',
  'profiles/sb-entry-document.c',
  'profiles/sb-profile-card.c',
  'profiles/sb-profile-file.c',
  'profiles/sb-profile-plan.c',
  'profiles/sb-profile.c',
  'repair/sb-audit.c',
  'repair/sb-replay-torn.c',
  'repair/sb-replay.c',
  'tidy/sb-duplicate.c',
  'tidy/sb-rewrite.c',
  'tidy/sb-sort.c',
  'tidy/sb-tidy.c',
)
folders = include_directories('backup', 'exchange', 'fitting', 'profiles', 'repair', 'tidy')
uses = [model, formats]

operations = declare_dependency(
  link_with: static_library('operations', sources, include_directories: folders, dependencies: uses),
  include_directories: folders,
  dependencies: uses,
)
