#include "sb-pcsc-poll.h"

#include "sb-bytes.h"
#include "sb-pcsc-error.h"

#include <string.h>

static SbReader *reader_new(const SCARD_READERSTATE *state)
{
    SbReader *reader = g_new0(SbReader, 1);

    reader->name = g_strdup(state->szReader);
    reader->label = g_utf8_make_valid(state->szReader, -1);
    reader->atr = sb_hex_encode(state->rgbAtr, MIN(state->cbAtr, sizeof state->rgbAtr));
    reader->insertions = state->dwEventState >> 16;
    if (state->dwEventState & SCARD_STATE_MUTE)
        reader->state = SB_READER_MUTE;
    else if (state->dwEventState & SCARD_STATE_EXCLUSIVE)
        reader->state = SB_READER_BUSY;
    else if (state->dwEventState & SCARD_STATE_PRESENT)
        reader->state = SB_READER_CARD;
    return reader;
}

GPtrArray *sb_pcsc_poll(SCARDCONTEXT context, GArray *states, GError **error)
{
    g_autoptr(GPtrArray) readers = g_ptr_array_new_with_free_func((GDestroyNotify)sb_reader_free);
    char *names = NULL;
    DWORD size = SCARD_AUTOALLOCATE;
    LONG code = SCardListReaders(context, NULL, (LPSTR)&names, &size);

    if (code == SCARD_E_NO_READERS_AVAILABLE)
        return g_steal_pointer(&readers);
    if (!sb_pcsc_check(code, error))
        return NULL;
    for (const char *name = names; *name; name += strlen(name) + 1) {
        SCARD_READERSTATE state = {.szReader = name, .dwCurrentState = SCARD_STATE_UNAWARE};

        /* A reader that was unplugged a moment ago is left out. */
        if (SCardGetStatusChange(context, 0, &state, 1) != SCARD_S_SUCCESS)
            continue;

        SbReader *reader = reader_new(&state);

        g_ptr_array_add(readers, reader);
        state.szReader = g_intern_string(name);
        state.dwCurrentState = state.dwEventState & ~SCARD_STATE_CHANGED;
        if (states)
            g_array_append_val(states, state);
    }
    SCardFreeMemory(context, names);
    return g_steal_pointer(&readers);
}
