trial = files('sb-trial.c')

unit_tests += {'audit': files('test-audit.c') + trial}
unit_tests += {'backup': files('test-backup.c') + trial}
unit_tests += {'counting': files('test-counting.c') + trial}
unit_tests += {'export': files('test-export.c') + trial}
unit_tests += {'fit': files('test-fit.c') + trial}
unit_tests += {'import': files('test-import.c') + trial + sample_file}
unit_tests += {'interrupted-jobs': files('test-interrupted-jobs.c')}
unit_tests += {'mirror': files('test-mirror.c') + trial}
unit_tests += {'name-forms': files('test-name-forms.c')}
unit_tests += {'random-cards': files('test-random-cards.c')}
unit_tests += {'replanning': files('test-replanning.c') + trial}
unit_tests += {'restore': files('test-restore.c') + trial}
unit_tests += {'roster': files('test-roster.c')}
unit_tests += {'save': files('test-save.c') + trial}
unit_tests += {'tidy': files('test-tidy.c')}
