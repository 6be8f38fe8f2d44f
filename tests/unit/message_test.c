#include "queue/message.h"
#include "support/check.h"
#include "util/json.h"

static struct message with_cursor(const char *key) {
    struct message message = {"default", {.job = "bump", .run = "r1", .lane = 2, .seq = 41, .attempt = 1}};
    strings_add(&test_scope, &message.turn.cursor, key);
    return message;
}

static const char *too_long(void) {
    return memset(scope_alloc(&test_scope, MESSAGE_MOST_BYTES + 2), 'x', MESSAGE_MOST_BYTES + 1);
}

Test(message, is_readable_json_and_reads_back) {
    struct message message = with_cursor("9007199254740993");
    const char *text = message_print(&test_scope, &message);
    assert_text(text,
                "{\"v\":1,\"job\":\"bump\",\"run\":\"r1\",\"database\":\"default\",\"lane\":2,\"seq\":41,"
                "\"cursor\":[\"9007199254740993\"],\"attempt\":1}");
    struct message copy;
    cr_assert(message_parse(&test_scope, text, &copy));
    assert_text(message_print(&test_scope, &copy), text);
}

Test(message, leaves_out_a_cursor_that_is_too_long) {
    struct message message = with_cursor(too_long());
    assert_contains(message_print(&test_scope, &message), "\"seq\":41,\"cursor\":[],");
}

Test(message, says_what_is_wrong_with_a_bad_one) {
#define START "{\"v\":1,\"job\":\"j\",\"run\":\"r\",\"database\":\"d\","
    const char *const cases[][2] = {
        {"", "not a JSON object"},
        {"[1]", "not a JSON object"},
        {"{}", "\"v\""},
        {"{\"v\":2}", "upgrade the workers"},
        {"{\"v\":1,\"job\":7}", "\"job\""},
        {START "\"lane\":-1,\"seq\":0}", "\"lane\""},
        {START "\"lane\":4294967296,\"seq\":0}", "\"lane\""},
        {START "\"lane\":0,\"seq\":1.5}", "\"seq\""},
        {START "\"lane\":0,\"seq\":0,\"cursor\":[41]}", "\"cursor\""},
        {too_long(), "longer than 65536 bytes"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_assert_not(message_parse(&test_scope, cases[i][0], &(struct message){0}), "case %zu", i);
        assert_contains(test_scope.error.message, cases[i][1]);
    }
}

Test(message, goes_to_the_dead_list_as_json_with_its_error) {
    struct message message = with_cursor("7");
    const char *text = message_print(&test_scope, &message);
    const json_t *entry = json_parse(&test_scope, message_obituary(&test_scope, text, "it broke"));
    assert_text(json_get_text(entry, "run"), "r1");
    assert_text(json_get_text(entry, "error"), "it broke");

    entry = json_parse(&test_scope, message_obituary(&test_scope, "not \xff JSON", "unreadable"));
    assert_text(json_get_text(entry, "message"), "not \xef\xbf\xbd JSON");
    cr_assert_lt(strlen(message_obituary(&test_scope, too_long(), "too long")), 4096);
}
