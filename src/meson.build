# Each layer sees only the headers of those that it names, which enforces docs/architecture.md.
subdir('codec')
subdir('image')
subdir('model')
subdir('card')
subdir('virtual')
subdir('session')
subdir('cli')
subdir('gui')
