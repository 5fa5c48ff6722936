#include "sb-exchange-error.h"

G_DEFINE_QUARK(sb - exchange - error, sb_exchange_error)
