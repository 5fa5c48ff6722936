unit_tests += {'entry': files('test-entry.c')}
unit_tests += {'report-items': files('test-report-items.c')}
