#include "redis/tls.h"

#include "redis/failure.h"

#include <string.h>

#include <openssl/err.h>
#include <openssl/x509v3.h>

enum {
    RECORD_BYTES = 16 * 1024,
};

static void release_context(void *context) {
    SSL_CTX_free(context);
}

static void release_session(void *session) {
    SSL_free(session);
}

// Empties this thread's error queue, which libpq shares.
static const char *take_reason(void) {
    unsigned long code = ERR_peek_error();
    ERR_clear_error();
    const char *reason =
        ERR_GET_LIB(code) == ERR_LIB_SYS ? strerror(ERR_GET_REASON(code)) : ERR_reason_error_string(code);
    return reason ? reason : "the connection was closed";
}

static bool refuse_file(struct scope *scope, const char *what, const char *path) {
    return scope_fail(scope, ERROR_USAGE, "cannot use %s as the %s for Redis: %s; give a readable PEM file",
                      path, what, take_reason());
}

static bool load_files(struct scope *scope, SSL_CTX *context, const struct redis_options *options) {
    if (!options->ca_file)
        SSL_CTX_set_default_verify_paths(context);
    else if (!SSL_CTX_load_verify_locations(context, options->ca_file, NULL))
        return refuse_file(scope, "CA certificate", options->ca_file);
    if (!options->certificate_file)
        return !options->key_file ||
               scope_fail(scope, ERROR_USAGE, "a client key for Redis needs its certificate as well");
    if (!SSL_CTX_use_certificate_chain_file(context, options->certificate_file))
        return refuse_file(scope, "client certificate", options->certificate_file);
    const char *key_file = options->key_file ? options->key_file : options->certificate_file;
    // Without this, OpenSSL would ask on the terminal for the pass phrase of an encrypted key.
    SSL_CTX_set_default_passwd_cb_userdata(context, "");
    if (!SSL_CTX_use_PrivateKey_file(context, key_file, SSL_FILETYPE_PEM))
        return refuse_file(scope, "unencrypted client key", key_file);
    return true;
}

SSL_CTX *tls_context_new(struct scope *scope, const struct redis_options *options) {
    ERR_clear_error();
    SSL_CTX *context = SSL_CTX_new(TLS_client_method());
    if (!context) {
        scope_set_error(scope, ERROR_USAGE, "cannot set up TLS: %s", take_reason());
        return NULL;
    }
    scope_defer(scope, release_context, context);
    SSL_CTX_set_min_proto_version(context, TLS1_2_VERSION);
    SSL_CTX_set_verify(context, SSL_VERIFY_PEER, NULL);
    return load_files(scope, context, options) ? context : NULL;
}

SSL *tls_session_new(struct scope *scope, SSL_CTX *context, const char *host) {
    SSL *session = SSL_new(context);
    scope_defer(scope, release_session, session);
    SSL_set_bio(session, BIO_new(BIO_s_mem()), BIO_new(BIO_s_mem()));
    SSL_set_connect_state(session);
    if (!X509_VERIFY_PARAM_set1_ip_asc(SSL_get0_param(session), host)) {
        SSL_set_hostflags(session, X509_CHECK_FLAG_NO_PARTIAL_WILDCARDS);
        SSL_set1_host(session, host);
        SSL_set_tlsext_host_name(session, host);
    }
    return session;
}

static bool fail(struct scope *scope, const SSL *session) {
    bool alert = ERR_GET_REASON(ERR_peek_error()) > SSL_AD_REASON_OFFSET;
    const char *reason = take_reason();
    long verdict = SSL_get_verify_result(session);
    if (verdict != X509_V_OK)
        return failure_refuse(scope,
                              "its certificate is not trusted (%s); check the host name and the CA file",
                              X509_verify_cert_error_string(verdict));
    if (alert)
        return failure_refuse(scope, "it refused the TLS handshake (%s); check the client certificate",
                              reason);
    return scope_fail(scope, ERROR_OUTAGE, "TLS: %s", reason);
}

bool tls_receive(struct scope *scope, SSL *session, const char *bytes, size_t length, struct text *plain) {
    BIO_write(SSL_get_rbio(session), bytes, (int)length);
    for (;;) {
        char record[RECORD_BYTES];
        ERR_clear_error();
        int count = SSL_read(session, record, sizeof record);
        if (count <= 0)
            return SSL_get_error(session, count) == SSL_ERROR_WANT_READ || fail(scope, session);
        text_add_bytes(plain, record, (size_t)count);
    }
}

bool tls_send(struct scope *scope, SSL *session, const char *bytes, size_t length) {
    ERR_clear_error();
    return SSL_write(session, bytes, (int)length) > 0 || fail(scope, session);
}

struct text tls_output(struct scope *scope, SSL *session) {
    BIO *output = SSL_get_wbio(session);
    size_t length = BIO_ctrl_pending(output);
    char *bytes = scope_alloc(scope, length + 1);
    BIO_read(output, bytes, (int)length);
    return (struct text){scope, bytes, length, length + 1};
}
