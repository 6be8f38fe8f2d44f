#include "serve/guard.h"

#include "serve/address.h"

#include <openssl/crypto.h>
#include <openssl/sha.h>
#include <string.h>

// What follows `word`, whatever its letter case; else NULL.
static const char *after(const char *text, const char *word) {
    return text && strncasecmp(text, word, strlen(word)) == 0 ? text + strlen(word) : NULL;
}

// Digests are compared, so that the time it takes tells neither the token's bytes nor its length.
static bool bears_token(const struct request *request, const char *token) {
    const char *given = after(request_header(request, "Authorization"), "Bearer ");
    if (!given)
        return false;
    unsigned char one[SHA256_DIGEST_LENGTH], other[SHA256_DIGEST_LENGTH];
    return SHA256((const unsigned char *)given, strlen(given), one) &&
           SHA256((const unsigned char *)token, strlen(token), other) &&
           CRYPTO_memcmp(one, other, sizeof one) == 0;
}

// Another site can point its own name at 127.0.0.1, and would then count as our origin.
static bool is_addressed_to_loopback(const struct request *request) {
    const char *host = request_header(request, "Host");
    return host && address_names_loopback(request->scope, host);
}

// Prometheus cannot know a token that changes at each start.
static bool is_open(const struct guard *guard, const struct request *request, enum access access) {
    if (access == ACCESS_METRICS)
        return guard->token_is_made && guard->on_loopback && is_addressed_to_loopback(request);
    return access == ACCESS_PUBLIC;
}

// The browser's own verdict comes first, as it still holds behind a proxy that rewrites Host.
static bool comes_from_another_site(const struct request *request) {
    const char *site = request_header(request, "Sec-Fetch-Site");
    if (site)
        return !text_equal(site, "same-origin");
    const char *origin = request_header(request, "Origin");
    if (!origin)
        return false;
    const char *authority = strstr(origin, "://"), *host = request_header(request, "Host");
    return !authority || !host || strcasecmp(authority + strlen("://"), host) != 0;
}

// No form can send this type, and another site's script cannot without a CORS preflight, which we refuse.
static bool sends_json(const struct request *request) {
    const char *rest = after(request_header(request, "Content-Type"), "application/json");
    return rest && (!*rest || *rest == ';' || *rest == ' ');
}

static bool refuse(const struct request *request, struct response *refusal, unsigned status,
                   const char *message) {
    *refusal = response_refusal(request->scope, status, "%s", message);
    if (status == MHD_HTTP_UNAUTHORIZED) {
        refusal->header = "WWW-Authenticate";
        refusal->header_value = "Bearer realm=\"pgbackfill\"";
    }
    return false;
}

bool guard_admits(const struct guard *guard, const struct request *request, enum access access,
                  struct response *refusal) {
    if (!is_open(guard, request, access) && !bears_token(request, guard->token))
        return refuse(
            request, refusal, MHD_HTTP_UNAUTHORIZED,
            guard->token_is_made
                ? "send the token from the link that `backfillctl serve` printed as \"Authorization: Bearer TOKEN\""
                : "send the value of " GUARD_TOKEN_VARIABLE " as \"Authorization: Bearer TOKEN\"");
    if (access != ACCESS_WRITE)
        return true;
    if (guard->read_only)
        return refuse(request, refusal, MHD_HTTP_FORBIDDEN, "this dashboard is read-only; use backfillctl");
    if (comes_from_another_site(request))
        return refuse(request, refusal, MHD_HTTP_FORBIDDEN, "a page of another site may not change anything");
    return sends_json(request) || refuse(request, refusal, MHD_HTTP_UNSUPPORTED_MEDIA_TYPE,
                                         "send \"Content-Type: application/json\"");
}
