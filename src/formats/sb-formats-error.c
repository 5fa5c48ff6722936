#include "sb-formats-error.h"

G_DEFINE_QUARK(sb - formats - error, sb_formats_error)
