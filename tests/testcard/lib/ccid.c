/* A pcscd driver around vpcd that handles power as libccid does. Files in CONTROL bring faults to slot 0. */
#include <dlfcn.h>
#include <ifdhandler.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(&(name)))dlsym(dlopen(VPCD, RTLD_NOW | RTLD_DEEPBIND), #name))
#define SLOT(lun) ((lun)&1)
#define FAULT(lun, name) (SLOT(lun) == 0 && access(CONTROL "/" name, F_OK) == 0)

static volatile int powered[2], present[2], stopped[2];

RESPONSECODE IFDHCreateChannelByName(DWORD lun, LPSTR name)
{
    return NEXT(IFDHCreateChannelByName)(lun, name);
}
RESPONSECODE IFDHCreateChannel(DWORD lun, DWORD channel)
{
    return NEXT(IFDHCreateChannel)(lun, channel);
}
RESPONSECODE IFDHCloseChannel(DWORD lun)
{
    return NEXT(IFDHCloseChannel)(lun);
}
RESPONSECODE IFDHSetCapabilities(DWORD lun, DWORD tag, DWORD size, PUCHAR value)
{
    return IFD_NOT_SUPPORTED;
}

RESPONSECODE IFDHControl(DWORD lun, DWORD code, PUCHAR in, DWORD in_size, PUCHAR out, DWORD room,
                         LPDWORD out_size)
{
    return IFD_NOT_SUPPORTED;
}

/* With a polling function, pcscd waits its full five seconds before it powers an idle card off. */
static RESPONSECODE wait_for_event(DWORD lun, int ms)
{
    for (ms = present[SLOT(lun)] ? ms : 300; ms > 0 && !stopped[SLOT(lun)]; ms -= 20)
        usleep(20000);
    stopped[SLOT(lun)] = 0;
    return IFD_SUCCESS;
}

static RESPONSECODE stop_waiting(DWORD lun)
{
    stopped[SLOT(lun)] = 1;
    return IFD_SUCCESS;
}

RESPONSECODE IFDHGetCapabilities(DWORD lun, DWORD tag, PDWORD size, PUCHAR value)
{
    if (tag != TAG_IFD_POLLING_THREAD_WITH_TIMEOUT && tag != TAG_IFD_STOP_POLLING_THREAD)
        return NEXT(IFDHGetCapabilities)(lun, tag, size, value);
    *(void **)value = tag == TAG_IFD_STOP_POLLING_THREAD ? (void *)stop_waiting : (void *)wait_for_event;
    *size = sizeof(void *);
    return IFD_SUCCESS;
}

RESPONSECODE IFDHICCPresence(DWORD lun)
{
    RESPONSECODE code = NEXT(IFDHICCPresence)(lun);

    present[SLOT(lun)] = code == IFD_ICC_PRESENT;
    return code;
}

RESPONSECODE IFDHSetProtocolParameters(DWORD lun, DWORD protocol, UCHAR flags, UCHAR a, UCHAR b, UCHAR c)
{
    return powered[SLOT(lun)] ? IFD_SUCCESS : IFD_PROTOCOL_NOT_SUPPORTED;
}

RESPONSECODE IFDHPowerICC(DWORD lun, DWORD action, PUCHAR atr, PDWORD size)
{
    RESPONSECODE code = NEXT(IFDHPowerICC)(lun, action, atr, size);

    powered[SLOT(lun)] = action != IFD_POWER_DOWN;
    if (action == IFD_POWER_DOWN || !FAULT(lun, "mute"))
        return code;
    powered[SLOT(lun)] = *size = 0;
    return IFD_ERROR_POWER_ACTION;
}

RESPONSECODE IFDHTransmitToICC(DWORD lun, SCARD_IO_HEADER header, PUCHAR command, DWORD size, PUCHAR answer,
                               PDWORD answer_size, PSCARD_IO_HEADER answer_header)
{
    if (FAULT(lun, "glitch")) {
        unlink(CONTROL "/glitch");
        powered[0] = 0;
    }
    if (powered[SLOT(lun)] && !FAULT(lun, "gone"))
        return NEXT(IFDHTransmitToICC)(lun, header, command, size, answer, answer_size, answer_header);
    *answer_size = 0;
    return FAULT(lun, "gone") ? IFD_NO_SUCH_DEVICE : IFD_COMMUNICATION_ERROR;
}
