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

static bool load_files(struct scope *scope, SSL_CTX *context, const struct redis_url *url) {
    if (!url->ca_file)
        SSL_CTX_set_default_verify_paths(context);
    else if (!SSL_CTX_load_verify_locations(context, url->ca_file, NULL))
        return refuse_file(scope, "CA certificate", url->ca_file);
    if (!url->certificate_file)
        return !url->key_file ||
               scope_fail(scope, ERROR_USAGE, "a client key for Redis needs its certificate as well");
    if (!SSL_CTX_use_certificate_chain_file(context, url->certificate_file))
        return refuse_file(scope, "client certificate", url->certificate_file);
    const char *key_file = url->key_file ? url->key_file : url->certificate_file;
    // Without this, OpenSSL would ask on the terminal for the pass phrase of an encrypted key.
    SSL_CTX_set_default_passwd_cb_userdata(context, "");
    if (!SSL_CTX_use_PrivateKey_file(context, key_file, SSL_FILETYPE_PEM))
        return refuse_file(scope, "unencrypted client key", key_file);
    return true;
}

static bool is_about_the_name(X509_STORE_CTX *store) {
    int problem = X509_STORE_CTX_get_error(store);
    return problem == X509_V_ERR_HOSTNAME_MISMATCH || problem == X509_V_ERR_IP_ADDRESS_MISMATCH;
}

static int allow_any_name(int verified, X509_STORE_CTX *store) {
    if (verified || !is_about_the_name(store))
        return verified;
    X509_STORE_CTX_set_error(store, X509_V_OK);
    return 1;
}

static int allow_alias(int verified, X509_STORE_CTX *store) {
    const SSL *session = X509_STORE_CTX_get_ex_data(store, SSL_get_ex_data_X509_STORE_CTX_idx());
    const char *alias = SSL_get_app_data(session);
    if (!alias || X509_check_host(X509_STORE_CTX_get0_cert(store), alias, 0,
                                  X509_CHECK_FLAG_NO_PARTIAL_WILDCARDS, NULL) != 1)
        return verified;
    return allow_any_name(verified, store);
}

SSL_CTX *tls_context_new(struct scope *scope, const struct redis_url *url) {
    ERR_clear_error();
    SSL_CTX *context = SSL_CTX_new(TLS_client_method());
    if (!context) {
        scope_set_error(scope, ERROR_USAGE, "cannot set up TLS: %s", take_reason());
        return NULL;
    }
    scope_defer(scope, release_context, context);
    SSL_CTX_set_min_proto_version(context, TLS1_2_VERSION);
    if (url->trust == TRUST_VERIFIED)
        SSL_CTX_set_verify(context, SSL_VERIFY_PEER, allow_alias);
    else if (url->trust == TRUST_ANY_NAME)
        SSL_CTX_set_verify(context, SSL_VERIFY_PEER, allow_any_name);
    return load_files(scope, context, url) ? context : NULL;
}

SSL *tls_session_new(struct scope *scope, SSL_CTX *context, struct redis_address address) {
    const char *host = address.host;
    SSL *session = SSL_new(context);
    scope_defer(scope, release_session, session);
    SSL_set_bio(session, BIO_new(BIO_s_mem()), BIO_new(BIO_s_mem()));
    SSL_set_connect_state(session);
    if (!X509_VERIFY_PARAM_set1_ip_asc(SSL_get0_param(session), host)) {
        SSL_set_hostflags(session, X509_CHECK_FLAG_NO_PARTIAL_WILDCARDS);
        SSL_set1_host(session, host);
        SSL_set_tlsext_host_name(session, host);
    } else if (address.alias) {
        SSL_set_app_data(session, scope_copy(scope, address.alias));
        SSL_set_tlsext_host_name(session, address.alias);
    }
    return session;
}

static bool fail(struct scope *scope, const SSL *session) {
    bool alert = ERR_GET_REASON(ERR_peek_error()) > SSL_AD_REASON_OFFSET;
    const char *reason = take_reason();
    long verdict = SSL_get_verify_result(session);
    if (verdict != X509_V_OK && SSL_get_verify_mode(session) != SSL_VERIFY_NONE)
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
