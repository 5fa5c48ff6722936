#include "sb-model-error.h"

G_DEFINE_QUARK(sb - model - error, sb_model_error)
