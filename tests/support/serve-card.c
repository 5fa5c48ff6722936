/* serve-card sim|usim|usim-t1|FILE PORT: puts a virtual card in a slot of a local vpcd, until it is killed.
 * serve-card sim|usim FILE: saves that card as an image. */
#include "sb-faulty.h"
#include "sb-image-format.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>
#include <unistd.h>

#define GET_ATR 4

static gboolean receive(int fd, guint8 *bytes, gsize size)
{
    /* vpcd sends a length and its message apart, and a delayed acknowledgement would cost 40 ms. */
    setsockopt(fd, IPPROTO_TCP, TCP_QUICKACK, &(int){1}, sizeof(int));
    return recv(fd, bytes, size, MSG_WAITALL) == (gssize)size;
}

static void serve(int fd, SbVirtual *card, const char *filename)
{
    g_autoptr(GByteArray) atr = sb_hex_decode(card->t1 ? "3b800181" : "3b00");
    guint8 head[2], message[G_MAXUINT16], answer[2 + SB_ANSWER_MAX];

    while (receive(fd, head, sizeof head) && receive(fd, message, sb_bytes_get_uint(head, 2))) {
        gsize size = sb_bytes_get_uint(head, 2), answer_size = 0;

        if (size > 1)
            answer_size = sb_virtual_command(card, message, size, answer + 2);
        else if (message[0] == GET_ATR)
            memcpy(answer + 2, atr->data, answer_size = atr->len);
        else
            sb_virtual_reset(card);
        if (filename && size > 1 && faulty_is_write(message))
            fixture_save(card->storage, filename);
        sb_bytes_put_uint(answer, 2, answer_size);
        if (answer_size > 0 && send(fd, answer, answer_size + 2, MSG_NOSIGNAL) < 0)
            return;
    }
}

static SbImage *load_image(const char *filename)
{
    g_autoptr(GError) error = NULL;
    SbImage *image = sb_image_load(filename, &error);

    g_assert_no_error(error);
    return image;
}

static SbImage *make_image(const char *name)
{
    if (g_file_test(name, G_FILE_TEST_IS_REGULAR))
        return load_image(name);
    if (!g_strv_contains((const char *const[]){"sim", "usim", "usim-t1", NULL}, name))
        g_error("%s is neither a kind of card nor a file", name);

    SbImage *image = g_str_equal(name, "sim") ? fixture_sim() : fixture_usim();

    fixture_add(image, SB_LIST_CONTACTS, "Taxi|01632960121");
    fixture_add(image, SB_LIST_CONTACTS, "Bridge|+12025550109,,123456789#,4321#");
    return image;
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, ==, 3);

    g_autoptr(SbVirtual) card = fixture_card(make_image(argv[1]));
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons(g_ascii_strtoull(argv[2], NULL, 10)),
                                  .sin_addr = {htonl(INADDR_LOOPBACK)}};

    if (address.sin_port == 0) {
        fixture_save(card->storage, argv[2]);
        return 0;
    }
    card->t1 = g_str_equal(argv[1], "usim-t1");
    for (;; g_usleep(20 * G_TIME_SPAN_MILLISECOND)) {
        int fd = socket(AF_INET, SOCK_STREAM, 0);

        g_assert_cmpint(fd, >=, 0);
        if (connect(fd, (struct sockaddr *)&address, sizeof address) == 0)
            serve(fd, card, g_file_test(argv[1], G_FILE_TEST_IS_REGULAR) ? argv[1] : NULL);
        close(fd);
    }
}
