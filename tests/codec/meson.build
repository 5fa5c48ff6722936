unit_tests += {'alpha': files('test-alpha.c')}
unit_tests += {'number': files('test-number.c')}
