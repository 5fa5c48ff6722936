unit_tests += {'glitch': files('test-glitch.c')}
unit_tests += {'history': files('test-history.c')}
unit_tests += {'keys': files('test-keys.c')}
unit_tests += {'recovery': files('test-recovery.c')}
unit_tests += {'sweep': files('test-sweep.c')}
unit_tests += {'worn': files('test-worn.c')}
