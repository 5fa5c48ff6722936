unit_tests += {'number-examples': files('test-number-examples.cc')}
unit_tests += {'number-forms': files('test-number-forms.c')}
unit_tests += {'number-reader': files('test-number-reader.c')}
