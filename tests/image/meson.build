unit_tests += {'disk': files('test-disk.c')}
unit_tests += {'draft': files('test-draft.c')}
unit_tests += {'plan': files('test-plan.c')}
