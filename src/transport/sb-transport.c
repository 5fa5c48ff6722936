#include "sb-transport.h"

gboolean sb_transport_begin(SbTransport *transport, GError **error)
{
    return transport->klass->begin(transport, error);
}

void sb_transport_end(SbTransport *transport)
{
    transport->klass->end(transport);
}

gboolean sb_transport_transmit(SbTransport *transport, const guint8 *command, gsize size, guint8 *answer,
                               gsize *answer_size, GError **error)
{
    return transport->klass->transmit(transport, command, size, answer, answer_size, error);
}

gboolean sb_transport_reconnect(SbTransport *transport, gboolean reset, GError **error)
{
    return transport->klass->reconnect(transport, reset, error);
}

void sb_transport_close(SbTransport *transport, gboolean reset)
{
    transport->klass->close(transport, reset);
}
