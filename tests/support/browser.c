#include "support/browser.h"

#include "support/files.h"
#include "support/port.h"
#include "support/web.h"
#include "util/json.h"

#include <unistd.h>

#define ELEMENT_KEY "element-6066-11e4-a52e-4f735466cecf" // fixed by the WebDriver standard
#define SELECT_ALL                                                                                           \
    "\xee\x80\x89"                                                                                           \
    "a"                                                                                                      \
    "\xee\x80\x80" // its codes for Control, "a", and release

static int driver_port;
static const char *session = "/session";

// Takes the reference to `body`. Gives the answer's value, which has an "error" if the command failed.
static const json_t *try_command(const char *name, json_t *body) {
    const char *sent = json_print(&test_scope, scope_json(&test_scope, body));
    struct web_reply reply = web(driver_port, formatted("%s%s", session, name), sent);
    return json_object_get(json_parse(&test_scope, reply.body), "value");
}

static const json_t *command(const char *name, json_t *body) {
    const json_t *value = try_command(name, body);
    cr_assert(!json_get_text(value, "error"), "%s: %s", name, json_get_text(value, "message"));
    return value;
}

// The test starts the browser, not the driver, so that it dies with the test.
static int start_chromium(void) {
    int port = port_reserve();
    child_start("sh", "-c", "exec \"$(command -v chromium || command -v chromium-browser)\" \"$@\"", "sh",
                "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run",
                "--disable-background-networking", "--disable-component-update", "--disable-sync",
                "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1200,900", formatted("--user-data-dir=%s", make_folder("chromium")),
                formatted("--remote-debugging-port=%d", port), "about:blank",
                geteuid() == 0 ? "--no-sandbox" : NULL);
    return port;
}

static void start(void) {
    int browser_port = start_chromium();
    driver_port = port_reserve();
    child_start("chromedriver", formatted("--port=%d", driver_port));
    await_that(port_answers(browser_port) && port_answers(driver_port),
               "Chromium and chromedriver to listen");
    const json_t *made =
        command("", json_pack("{s{s{s{ss} s{ss}}}}", "capabilities", "alwaysMatch", "goog:chromeOptions",
                              "debuggerAddress", formatted("127.0.0.1:%d", browser_port), "goog:loggingPrefs",
                              "browser", "SEVERE"));
    session = formatted("/session/%s", json_get_text(made, "sessionId"));
}

void browser_open(int port, const char *place) {
    if (!driver_port)
        start();
    if (dashboard_token(port))
        command("/url", json_pack("{ss}", "url",
                                  formatted("http://127.0.0.1:%d/#token=%s", port, dashboard_token(port))));
    command("/url", json_pack("{ss}", "url", formatted("http://127.0.0.1:%d%s", port, place)));
}

void browser_resize_to_phone(void) {
    command("/goog/cdp/execute",
            json_pack("{ss s{si si si sb}}", "cmd", "Emulation.setDeviceMetricsOverride", "params", "width",
                      360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
}

static const char *evaluate(const char *expression, const char *argument) {
    return json_string_value(
        command("/execute/sync", json_pack("{ss s[s]}", "script", formatted("return String(%s)", expression),
                                           "args", argument)));
}

// Gives NULL, or why it could not be done yet.
static const char *try_action(const char *selector, const char *action, const char *text) {
    evaluate("document.querySelector(arguments[0])?.scrollIntoView({block: 'center'})", selector);
    const json_t *value =
        try_command("/element", json_pack("{ss ss}", "using", "css selector", "value", selector));
    const char *element = json_get_text(value, ELEMENT_KEY);
    if (element)
        value = try_command(formatted("/element/%s/%s", element, action), json_pack("{ss}", "text", text));
    return json_get_text(value, "message");
}

void browser_click(const char *selector) {
    await_text(try_action(selector, "click", ""), NULL);
}

void browser_type(const char *selector, const char *text) {
    await_text(try_action(selector, "value", formatted(SELECT_ALL "%s", text)), NULL);
}

const char *browser_value(const char *expression) {
    return evaluate(expression, "");
}

const char *browser_text(const char *selector) {
    return evaluate("[...document.querySelectorAll(arguments[0])].map((e) => e.innerText).join('\\n')",
                    selector);
}

const char *browser_errors(void) {
    const json_t *entries = command("/se/log", json_pack("{ss}", "type", "browser"));
    struct text errors = {.scope = &test_scope};
    for (size_t i = 0; i < json_array_size(entries); i++)
        text_format(&errors, "%s\n", json_get_text(json_array_get(entries, i), "message"));
    return text_string(&errors);
}
