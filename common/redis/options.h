// How to reach Redis, as the user gave it.
#pragma once

// NULL stands for the default.
struct redis_options {
    const char *url;               // redis://127.0.0.1:6379
    const char *prefix;            // of every key: "backfill"
    const char *ca_file;           // for TLS; the system's certificates
    const char *certificate_file;  // a client certificate; none
    const char *key_file;          // its private key; within `certificate_file`
    const char *sentinel_password; // of the sentinels themselves; none
};
