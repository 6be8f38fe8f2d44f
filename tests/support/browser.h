// One headless Chromium, driven through chromedriver. Elements are named by CSS selectors.
#pragma once

#include "support/check.h"

// Starts the browser on first use. `place` is a path on 127.0.0.1. It first follows the dashboard's link, if
// any.
void browser_open(int port, const char *place);

void browser_resize_to_phone(void);

// Each waits until the element is there and can be used, and then acts as a person would.
void browser_click(const char *selector);
void browser_type(const char *selector, const char *text); // in place of what it holds

// The value of a JavaScript expression, as text.
const char *browser_value(const char *expression);
// The visible text of each element that matches, a line apart.
const char *browser_text(const char *selector);
#define await_page(selector, part) await_contains(browser_text(selector), part)

// The errors on the console since the last call: exceptions, failed loads, and breaches of the page's policy.
const char *browser_errors(void);
