sample_file = files('sb-sample-file.c')

unit_tests += {'csv': files('test-csv.c') + sample_file}
unit_tests += {'encodings': files('test-encodings.c') + sample_file}
unit_tests += {'file-limits': files('test-file-limits.c') + sample_file}
unit_tests += {'legacy-files': files('test-legacy-files.c') + sample_file}
unit_tests += {'roles': files('test-roles.c')}
unit_tests += {'vcard': files('test-vcard.c') + sample_file}
unit_tests += {'writer': files('test-writer.c') + sample_file}
unit_tests += {'cell-format': files('test-cell-format.c')}
unit_tests += {'columns': files('test-columns.c') + sample_file}
unit_tests += {'ldif': files('test-ldif.c') + sample_file}
unit_tests += {'code-table': files('test-code-table.c') + sample_file}
