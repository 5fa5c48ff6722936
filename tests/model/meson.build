unit_tests += {'book': files('test-book.c')}
unit_tests += {'fdn': files('test-fdn.c')}
unit_tests += {'property': files('test-property.c')}
unit_tests += {'setting': files('test-setting.c')}
