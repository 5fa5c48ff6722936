unit_tests += {'card': files('test-card.c')}
unit_tests += {'errand': files('test-errand.c')}
unit_tests += {'trouble': files('test-trouble.c')}
unit_tests += {'vectors': files('test-vectors.c')}
