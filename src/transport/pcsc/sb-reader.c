#include "sb-reader.h"

#include "sb-pcsc-error.h"
#include "sb-port-name.h"

#include <glib/gi18n.h>
#include <winscard.h>

SbReader *sb_reader_new_for_port(const char *name)
{
    SbReader *reader = g_new(SbReader, 1);

    *reader = (SbReader){
        .name = g_strdup(name),
        .label = g_strdup(sb_port_name_kind(name) == SB_PORT_MODEM ? _("Modem") : _("Serial SIM Reader")),
        .state = SB_READER_CARD,
        .atr = g_strdup("")};
    return reader;
}

void sb_reader_free(SbReader *reader)
{
    g_free(reader->name);
    g_free(reader->label);
    g_free(reader->atr);
    g_free(reader);
}

const char *sb_reader_state_describe(SbReaderState state)
{
    const char *words[] = {[SB_READER_EMPTY] = _("No card"),
                           [SB_READER_CARD] = _("Card inserted"),
                           [SB_READER_MUTE] = _("The card does not answer"),
                           [SB_READER_BUSY] = _("In use by another program")};

    return words[state];
}

gboolean sb_reader_check(const SbReader *reader, GError **error)
{
    static const long codes[] = {[SB_READER_EMPTY] = SCARD_E_NO_SMARTCARD,
                                 [SB_READER_CARD] = SCARD_S_SUCCESS,
                                 [SB_READER_MUTE] = SCARD_W_UNRESPONSIVE_CARD,
                                 [SB_READER_BUSY] = SCARD_E_SHARING_VIOLATION};

    return sb_pcsc_check(reader ? codes[reader->state] : SCARD_E_NO_READERS_AVAILABLE, error);
}
