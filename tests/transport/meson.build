unit_tests += {'errand': files('test-errand.c')}
unit_tests += {'trouble': files('test-trouble.c')}
