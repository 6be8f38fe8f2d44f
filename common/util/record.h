// Stores a struct as a JSON object, by a table of its members. An empty or zero member is left out, and a
// missing one reads as empty, so a later release can add members.
#pragma once

#include "util/json.h"

struct member_type {
    json_t *(*to_json)(const void *place); // a new reference, or NULL if it is empty
    void (*from_json)(struct scope *scope, json_t *value, void *place);
};

// For const char *, bool, int64_t, double, struct strings and json_t *.
extern const struct member_type member_text, member_flag, member_integer, member_number, member_strings,
    member_json;

struct member {
    const char *name; // NULL ends the table
    const struct member_type *type;
    size_t offset;
};

// A row of the table, for a member that is stored under its own name: MEMBER(struct pace, limit, integer).
#define MEMBER(record, name, type)                                                                           \
    { #name, &member_##type, offsetof(record, name) }

// Borrowed from the scope.
json_t *record_to_json(struct scope *scope, const struct member *members, const void *record);
// The record borrows from `stored`, which may be NULL.
void record_from_json(struct scope *scope, const struct member *members, const json_t *stored, void *record);
