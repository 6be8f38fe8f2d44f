// The address that the dashboard listens on.
#pragma once

#include "util/scope.h"

#include <sys/socket.h>

struct address {
    struct sockaddr_storage socket;
    socklen_t length;
};

// HOST:PORT, with an IPv6 host in brackets. Errors are ERROR_USAGE.
bool address_read(struct scope *scope, const char *text, struct address *out);
bool address_is_loopback(const struct address *address);
// Whether the value of a Host header is "localhost" or a loopback address. No name is looked up.
bool address_names_loopback(struct scope *scope, const char *host_header);
const char *address_print(struct scope *scope, const struct sockaddr *socket);
// Like address_print, but a browser cannot open 0.0.0.0 or [::], so those become loopback.
const char *address_for_link(struct scope *scope, const struct address *address);

// Gives a listening socket, or -1. If the port was 0, `address` then has the one that the kernel chose.
int address_listen(struct scope *scope, struct address *address);
