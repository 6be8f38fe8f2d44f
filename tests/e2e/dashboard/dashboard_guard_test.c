// Who gets into the dashboard, and what keeps other sites out.
#include "support/fixture.h"
#include "support/port.h"
#include "support/programs.h"
#include "support/web.h"

#include <stdlib.h>

#define TOKEN "0123456789abcdef-token"
#define BEARER "Authorization: Bearer " TOKEN "\r\n"
#define assert_all_paused(expected) assert_redis(expected, "EXISTS", "backfill:paused")

SUITE_WITH_SERVERS(dashboard_guard);

Test(dashboard_guard, refuses_a_bad_address_or_token_at_start) {
    const char *malformed[] = {"8080",         ":8080",  "127.0.0.1", "127.0.0.1:65536",
                               "127.0.0.1:-1", "::1:80", "[::1"};
    for (size_t i = 0; i < COUNT_OF(malformed); i++)
        assert_refused(backfillctl("serve", "--listen", malformed[i]), 2, "is not HOST:PORT");

    const char *taken = formatted("127.0.0.1:%d", dashboard_start(NULL).port);
    assert_refused(backfillctl("serve", "--listen", taken), 2, "Address already in use");
    setenv("BACKFILL_DASHBOARD_TOKEN", TOKEN "\n", 1);
    assert_refused(backfillctl("serve", "--listen", taken), 2, "no space or line break");
}

Test(dashboard_guard, with_no_token_set_only_the_printed_link_gets_in) {
    setenv("BACKFILL_DASHBOARD_TOKEN", "", 1);
    int port = dashboard_start("--log-level=error").port;
    cr_assert_eq(strlen(dashboard_token(port)), 32);
    assert_lacks(dashboard_token(dashboard_start(NULL).port), dashboard_token(port));
    assert_reply(web(port, "/api/overview", .anonymous = true), 401, "link");
    assert_reply(web(port, "/api/jobs", .anonymous = true), 401, "link");
    assert_reply(web(port, "/api/runs", "{}", .anonymous = true), 401, "link");
    assert_reply(web(port, "/api/pause", "{}", .anonymous = true), 401, "link");
    assert_all_paused("0");
    assert_reply(web(port, "/healthz", .anonymous = true), 200, "ok");
    assert_reply(web(port, "/metrics", .anonymous = true), 200, "backfill_redis_up 1");
    assert_reply(web(port, "/api/pause", "{}"), 200, "Paused everything");
    assert_all_paused("1");
}

Test(dashboard_guard, beyond_loopback_the_metrics_need_the_token_too) {
    int port = port_reserve();
    await_log(child_start("backfillctl", "serve", formatted("--listen=0.0.0.0:%d", port)),
              formatted("http://127.0.0.1:%d/#token=", port));
    assert_reply(web(port, "/metrics"), 401, "Bearer");
    assert_reply(web(port, "/healthz"), 200, "ok");
}

Test(dashboard_guard, a_token_guards_all_data_and_every_change) {
    setenv("BACKFILL_DASHBOARD_TOKEN", TOKEN, 1);
    struct dashboard dashboard = dashboard_start(NULL);
    int port = dashboard.port;
    assert_reply(web(port, "/"), 200, "<title>");
    assert_reply(web(port, "/healthz", .host = "pod.test"), 200, "ok");

    const char *wrong[] = {NULL, "Authorization: Bearer \r\n", "Authorization: Bearer 0123456789abcdef\r\n",
                           ("Authorization: Bearer " TOKEN "x\r\n"), ("Cookie: token=" TOKEN "\r\n")};
    for (size_t i = 0; i < COUNT_OF(wrong); i++) {
        assert_reply(web(port, "/metrics", .headers = wrong[i]), 401, "Bearer");
        assert_reply(web(port, "/api/overview", .headers = wrong[i]), 401, "Bearer");
        assert_reply(web(port, "/api/runs/default/a", .headers = wrong[i]), 401, "Bearer");
        assert_reply(web(port, "/api/pause", "{}", .headers = wrong[i]), 401, "Bearer");
    }
    assert_all_paused("0");
    assert_reply(web(port, "/metrics", .headers = BEARER, .host = "dashboard.test"), 200,
                 "backfill_redis_up 1");
    assert_reply(web(port, "/api/pause", "{}", .headers = BEARER), 200, "Paused everything");
    assert_all_paused("1");

    struct outcome ended = child_end(dashboard.child, SIGTERM);
    assert_exit(ended, 0);
    assert_contains(ended.err, "Paused everything client=127.0.0.1:");
    assert_lacks(ended.err, TOKEN);
}

Test(dashboard_guard, other_sites_can_neither_read_nor_drive_it) {
    int port = dashboard_start(NULL).port;
    const char *rebound[] = {"evil.test", "127.0.0.1.evil.test", "localhost.evil.test:80", "[::2]:80"};
    for (size_t i = 0; i < COUNT_OF(rebound); i++)
        assert_reply(web(port, "/metrics", .host = rebound[i], .anonymous = true), 401, "Bearer");
    const char *foreign[] = {"Origin: http://evil.test\r\n", "Origin: null\r\n",
                             "Origin: http://127.0.0.1:1\r\n", "Sec-Fetch-Site: cross-site\r\n",
                             "Sec-Fetch-Site: same-site\r\n"};
    for (size_t i = 0; i < COUNT_OF(foreign); i++)
        assert_reply(web(port, "/api/pause", "{}", .headers = foreign[i]), 403, "another site");
    const char *simple[] = {"text/plain", "application/x-www-form-urlencoded",
                            "text/plain; application/json"};
    for (size_t i = 0; i < COUNT_OF(simple); i++)
        assert_reply(web(port, "/api/pause", "{}", .type = simple[i]), 415, "application/json");
    assert_reply(web(port, "/api/pause"), 405, "takes POST");
    struct web_reply preflight = web(port, "/api/pause", .method = "OPTIONS", .headers = foreign[0]);
    assert_reply(preflight, 405, "takes POST");
    assert_lacks(preflight.headers, "Access-Control");
    assert_contains(web(port, "/").headers, "frame-ancestors 'none'");
    assert_all_paused("0");

    assert_reply(web(port, "/api/overview", .host = "[::1]:9000"), 200, "runs");
    assert_reply(web(port, "/api/pause", "{}", .host = "localhost:9000",
                     .type = "application/json; charset=utf-8",
                     .headers = "Origin: http://localhost:9000\r\n"),
                 200, "Paused");
    assert_all_paused("1");
    assert_reply(web(port, "/api/resume", "{}",
                     .headers = "Origin: https://proxy.test\r\nSec-Fetch-Site: same-origin\r\n"),
                 200, "Lifted");
    assert_all_paused("0");
}

Test(dashboard_guard, read_only_refuses_every_change) {
    int port = dashboard_start("--read-only").port;
    assert_reply(web(port, "/api/overview"), 200, "\"read_only\":true");
    assert_reply(web(port, "/api/pause", "{}"), 403, "read-only");
    assert_reply(web(port, "/api/resume", "{}"), 403, "read-only");
    const char *verbs[] = {"pause", "resume", "cancel", "retry", "set"};
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        assert_reply(web(port, formatted("/api/runs/default/a/%s", verbs[i]), "{}"), 403, "read-only");
    assert_all_paused("0");
    assert_db("SELECT to_regnamespace('backfill')", "");
}
