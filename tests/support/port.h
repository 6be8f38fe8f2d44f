// TCP ports on 127.0.0.1.
#pragma once

#include <stdbool.h>

// A port that nothing listens on, and that no other test gets while this one runs. So a server can be stopped
// and started on it again, and it can stand for a server that is down.
int port_reserve(void);
// Each gives a blocking socket, or -1.
int port_listen(int port);
int port_connect(int port);
bool port_answers(int port);
