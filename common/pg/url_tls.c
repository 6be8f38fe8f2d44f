#include "pg/url_tls.h"

// From the weakest to the strictest.
enum mode {
    MODE_UNSAID,
    MODE_DISABLE,
    MODE_ALLOW,
    MODE_PREFER,
    MODE_REQUIRE,
    MODE_VERIFY_CA,
    MODE_VERIFY_FULL,
};

static const char *const mode_names[] = {
    [MODE_DISABLE] = "disable", [MODE_ALLOW] = "allow",         [MODE_PREFER] = "prefer",
    [MODE_REQUIRE] = "require", [MODE_VERIFY_CA] = "verify-ca", [MODE_VERIFY_FULL] = "verify-full",
};

// Each takes a mode, or yes or no.
static const char *switches[] = {"sslmode", "ssl", "tls", "requiressl", "ssl_require"};

// Parameters with a few values of their own, and the least mode that each stands for.
static const struct choice {
    const char *name, *value;
    enum mode mode;
} choices[] = {
    {"sslaccept", "strict", MODE_VERIFY_FULL},
    {"sslaccept", "accept_invalid_certs", MODE_UNSAID},
    {"sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory", MODE_UNSAID},
    {"sslfactory", "org.postgresql.ssl.LibPQFactory", MODE_UNSAID},
    {"sslfactory", "org.postgresql.ssl.NonValidatingFactory", MODE_UNSAID},
    {"rejectUnauthorized", "true", MODE_VERIFY_FULL},
    {"rejectUnauthorized", "false", MODE_UNSAID},
};

struct demand {
    enum mode named;   // by its name, which overrides the default
    enum mode implied; // the least that will do
    bool refused;      // a switch says no
};

static bool is_switch(const char *name) {
    return url_name_among(name, (struct strings){switches, COUNT_OF(switches)});
}

static bool has_choices(const char *name) {
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        if (url_names_match(name, choices[i].name))
            return true;
    return false;
}

bool url_tls_knows(const char *name) {
    return is_switch(name) || has_choices(name) || url_names_match(name, "sslidentity");
}

static enum mode stricter(enum mode one, enum mode other) {
    if (one > other)
        return one;
    return other;
}

static enum mode mode_named(const char *name) {
    for (enum mode mode = MODE_DISABLE; name && mode <= MODE_VERIFY_FULL; mode++)
        if (url_names_match(name, mode_names[mode]))
            return mode;
    return MODE_UNSAID;
}

static bool read_switch(struct scope *scope, struct url_parameter parameter, struct demand *demand) {
    const char *value = parameter.value;
    if (mode_named(value))
        demand->named = stricter(demand->named, mode_named(value));
    else if (url_names_match(value, "no-verify"))
        demand->named = stricter(demand->named, MODE_REQUIRE);
    else if (url_value_is_yes(value) || !*value)
        demand->implied = stricter(demand->implied, MODE_REQUIRE);
    else if (url_value_is_no(value))
        demand->refused = true;
    else
        return scope_fail(scope, ERROR_USAGE,
                          "%s takes true, false, disable, allow, prefer, require, verify-ca or verify-full",
                          parameter.name);
    return true;
}

static bool read_choice(struct scope *scope, struct url_parameter parameter, struct demand *demand) {
    struct strings values = {0};
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        if (!url_names_match(parameter.name, choices[i].name))
            continue;
        if (url_names_match(parameter.value, choices[i].value)) {
            demand->implied = stricter(demand->implied, choices[i].mode);
            return true;
        }
        strings_add(scope, &values, choices[i].value);
    }
    return scope_fail(scope, ERROR_USAGE, "%s takes %s", parameter.name, strings_join(scope, values, " or "));
}

static bool read_demand(struct scope *scope, struct url_query query, struct demand *demand) {
    if (url_query_value(query, "sslidentity"))
        return scope_fail(
            scope, ERROR_USAGE,
            "sslidentity names a PKCS #12 file, which libpq cannot read; convert it with `openssl "
            "pkcs12`, and give sslcert and sslkey");
    for (size_t i = 0; i < query.count; i++) {
        struct url_parameter parameter = query.items[i];
        if (is_switch(parameter.name) && !read_switch(scope, parameter, demand))
            return false;
        if (has_choices(parameter.name) && !read_choice(scope, parameter, demand))
            return false;
    }
    return true;
}

// To JDBC a bare ssl=true means verify-full, and ssl=false only "do not insist".
static void read_as_jdbc(struct url_query query, struct demand *demand) {
    const char *factory = url_query_value(query, "sslfactory");
    bool validates = !factory || !url_names_match(factory, "org.postgresql.ssl.NonValidatingFactory");
    if (demand->implied && !demand->named && validates)
        demand->implied = MODE_VERIFY_FULL;
    demand->refused = false;
}

// To Prisma, sslcert is the certificate to trust, and not the client's own.
static void read_as_prisma(struct scope *scope, struct url_query query, struct pg_url *url) {
    static const char *const prisma_only[] = {"schema", "sslaccept", "connection_limit", "pgbouncer",
                                              "pool_timeout"};
    bool prisma = false;
    for (size_t i = 0; i < COUNT_OF(prisma_only); i++)
        prisma |= url_query_value(query, prisma_only[i]) != NULL;
    const char *certificate = pg_url_get(url, "sslcert");
    if (!prisma || !certificate || pg_url_get(url, "sslkey") || pg_url_get(url, "sslrootcert"))
        return;
    pg_url_set(scope, url, "sslrootcert", certificate);
    pg_url_set(scope, url, "sslcert", NULL);
}

static enum mode choose_mode(struct demand demand, const char *default_sslmode) {
    if (demand.named)
        return stricter(demand.named, demand.implied);
    if (demand.implied)
        return stricter(demand.implied, mode_named(default_sslmode));
    if (demand.refused)
        return MODE_DISABLE;
    return MODE_UNSAID;
}

bool url_tls_read(struct scope *scope, struct url_query query, bool jdbc, const char *default_sslmode,
                  struct pg_url *url) {
    struct demand demand = {0};
    if (!read_demand(scope, query, &demand))
        return false;
    if (jdbc)
        read_as_jdbc(query, &demand);
    read_as_prisma(scope, query, url);
    if (text_equal(pg_url_get(url, "sslrootcert"), "system"))
        demand.implied = MODE_VERIFY_FULL;
    pg_url_set(scope, url, "sslmode", mode_names[choose_mode(demand, default_sslmode)]);
    return true;
}
