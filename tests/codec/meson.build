unit_tests += {'alpha': files('test-alpha.c')}
unit_tests += {'call': files('test-call.c')}
unit_tests += {'descriptor': files('test-descriptor.c')}
unit_tests += {'identity': files('test-identity.c')}
unit_tests += {'mailbox-kinds': files('test-mailbox-kinds.c')}
unit_tests += {'number': files('test-number.c')}
unit_tests += {'plain': files('test-plain.c')}
unit_tests += {'smsp': files('test-smsp.c')}
