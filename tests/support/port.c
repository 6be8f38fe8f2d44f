#include "support/port.h"

#include "support/check.h"

#include <arpa/inet.h>
#include <stdio.h>
#include <sys/un.h>
#include <unistd.h>

// Below the range from which Linux numbers outgoing connections.
enum {
    FIRST_PORT = 20000,
    PORT_COUNT = 10000,
};

static struct sockaddr_in loopback(int port) {
    return (struct sockaddr_in){
        .sin_family = AF_INET, .sin_port = htons(port), .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
}

static int keep_if(bool worked, int descriptor) {
    if (worked)
        return descriptor;
    close(descriptor);
    return -1;
}

int port_listen(int port) {
    struct sockaddr_in address = loopback(port);
    int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int));
    return keep_if(bind(listener, (struct sockaddr *)&address, sizeof address) == 0 &&
                       listen(listener, SOMAXCONN) == 0,
                   listener);
}

int port_connect(int port) {
    struct sockaddr_in address = loopback(port);
    int connection = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    return keep_if(connect(connection, (struct sockaddr *)&address, sizeof address) == 0, connection);
}

static bool opened(int descriptor) {
    return descriptor >= 0 && close(descriptor) == 0;
}

bool port_answers(int port) {
    return opened(port_connect(port));
}

// The claim is the name of an abstract socket, which the kernel frees when this process ends.
static bool claim(int port) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path + 1, sizeof address.sun_path - 1, "pgbackfill-test-port-%d", port);
    int holder = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
    return keep_if(bind(holder, (struct sockaddr *)&address, sizeof address) == 0, holder) >= 0;
}

int port_reserve(void) {
    for (int i = 0; i < PORT_COUNT; i++) {
        int port = FIRST_PORT + (getpid() * 16 + i) % PORT_COUNT;
        if (claim(port) && opened(port_listen(port)))
            return port;
    }
    cr_assert_fail("no port is free");
    return -1;
}
