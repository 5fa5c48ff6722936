unit_tests += {'report': files('test-report.c')}
unit_tests += {'restore': files('test-restore.c')}
unit_tests += {'tidy': files('test-tidy.c')}
