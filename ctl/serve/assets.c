#include "serve/assets.h"

#include "serve/page/actions.js.h"
#include "serve/page/api.js.h"
#include "serve/page/app.js.h"
#include "serve/page/base.css.h"
#include "serve/page/chart.js.h"
#include "serve/page/dialog.js.h"
#include "serve/page/dom.js.h"
#include "serve/page/format.js.h"
#include "serve/page/icon.svg.h"
#include "serve/page/index.html.h"
#include "serve/page/jobs.js.h"
#include "serve/page/notice.js.h"
#include "serve/page/order.js.h"
#include "serve/page/overview.js.h"
#include "serve/page/parts.js.h"
#include "serve/page/rehearsal.js.h"
#include "serve/page/run.js.h"
#include "serve/page/settings.js.h"
#include "serve/page/steps.js.h"
#include "serve/page/summary.js.h"
#include "serve/page/views.css.h"

#define SCRIPT "text/javascript; charset=utf-8"
#define STYLE "text/css; charset=utf-8"

static const struct {
    const char *path, *type, *body;
} assets[] = {
    {"/", "text/html; charset=utf-8", index_html},
    {"/base.css", STYLE, base_css},
    {"/icon.svg", "image/svg+xml", icon_svg},
    {"/views.css", STYLE, views_css},
    {"/actions.js", SCRIPT, actions_js},
    {"/api.js", SCRIPT, api_js},
    {"/app.js", SCRIPT, app_js},
    {"/chart.js", SCRIPT, chart_js},
    {"/dialog.js", SCRIPT, dialog_js},
    {"/dom.js", SCRIPT, dom_js},
    {"/format.js", SCRIPT, format_js},
    {"/jobs.js", SCRIPT, jobs_js},
    {"/notice.js", SCRIPT, notice_js},
    {"/order.js", SCRIPT, order_js},
    {"/overview.js", SCRIPT, overview_js},
    {"/parts.js", SCRIPT, parts_js},
    {"/rehearsal.js", SCRIPT, rehearsal_js},
    {"/run.js", SCRIPT, run_js},
    {"/settings.js", SCRIPT, settings_js},
    {"/steps.js", SCRIPT, steps_js},
    {"/summary.js", SCRIPT, summary_js},
};

bool assets_find(const char *path, struct response *out) {
    for (size_t i = 0; i < COUNT_OF(assets); i++) {
        if (!text_equal(path, assets[i].path))
            continue;
        *out = (struct response){.status = MHD_HTTP_OK, .type = assets[i].type, .body = assets[i].body};
        return true;
    }
    return false;
}
