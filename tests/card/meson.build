unit_tests += {'card': files('test-card.c')}
unit_tests += {'vectors': files('test-vectors.c')}
