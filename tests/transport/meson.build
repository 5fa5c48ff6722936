unit_tests += {'at-reply': files('test-at-reply.c')}
unit_tests += {'atr': files('test-atr.c')}
unit_tests += {'errand': files('test-errand.c')}
unit_tests += {'trouble': files('test-trouble.c')}
