// A command's words, written in place.
#pragma once

#include "util/text.h"

#define REDIS_WORDS(...)                                                                                     \
    ((struct strings){(const char *[]){__VA_ARGS__}, sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *)})
