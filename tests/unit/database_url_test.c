#include "pg/url.h"
#include "support/check.h"

#include <stdlib.h>

static int compare_texts(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

// What the URL sets, in order of name; or the error.
static const char *parts_of(const char *text, const char *default_sslmode) {
    struct pg_url url;
    if (!pg_url_parse(&test_scope, text, default_sslmode, &url))
        return test_scope.error.message;
    struct strings parts = {0};
    for (size_t i = 0; i < url.keywords.count; i++)
        if (url.values.items[i])
            strings_add(&test_scope, &parts, formatted("%s=%s", url.keywords.items[i], url.values.items[i]));
    if (url.search_path)
        strings_add(&test_scope, &parts, formatted("path=%s", url.search_path));
    if (parts.count)
        qsort(parts.items, parts.count, sizeof *parts.items, compare_texts);
    return strings_join(&test_scope, parts, " ");
}

Test(database_url, reads_each_frameworks_form) {
    static const char *const cases[][2] = {
        {"postgres://u:p%40@h:1/d", "dbname=d host=h password=p@ port=1 user=u"},
        {"postgis://h/d", "dbname=d host=h"},
        {"postgresql+psycopg2://u:p@ss@h/d", "dbname=d host=h password=p@ss user=u"},
        {"postgres://u:p?s@h?application_name=a@b", "application_name=a@b host=h password=p?s user=u"},
        {"POSTGRES://a:1,[::1]:2/d@e", "dbname=d@e host=a,::1 port=1,2"},
        {"ecto://h/d?pool_size=10&timeout=15000&", "dbname=d host=h"},
        {"postgresql:///?encoding=utf8&pool=5&username=u&database=d", "dbname=d user=u"},
        {"postgres://%2Frun%2Fpg/d?conn_max_age=600", "dbname=d host=/run/pg"},
        {"postgresql://h?schema=My%22Shop&pgbouncer=true&connection_limit=1", "host=h path=\"My\"\"Shop\""},
        {"postgres://h?schema_search_path=a,public", "host=h path=a,public"},
        {"postgres://h?options=-c+search_path%3Da", "host=h options=-c search_path=a"},
        {"postgres://h?options=-c%20TimeZone=UTC+3", "host=h options=-c TimeZone=UTC+3"},
        {"jdbc:postgresql://h/d?user=u&password=p+q&currentSchema=a&ApplicationName=x&prepareThreshold=0",
         "application_name=x dbname=d host=h password=p q path=a user=u"},
        {"jdbc:postgresql:d", "dbname=d host=localhost"},
        {"host=h password='a://b'", "host=h password=a://b"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(parts_of(cases[i][0], NULL), cases[i][1]);
}

Test(database_url, asks_for_no_less_tls_than_the_framework_would) {
    static const char *const cases[][3] = {
        {"postgres://?ssl=true", NULL, "sslmode=require"},
        {"postgres://?ssl=true", "verify-full", "sslmode=verify-full"},
        {"postgres://?ssl=1&sslmode=disable", NULL, "sslmode=require"},
        {"postgres://?ssl=false&sslmode=require", NULL, "sslmode=require"},
        {"postgres://?ssl=false", NULL, "sslmode=disable"},
        {"postgres://?sslmode=prefer", "verify-full", "sslmode=prefer"},
        {"postgres://?sslmode=no-verify", NULL, "sslmode=require"},
        {"postgres://?ssl_require=True", NULL, "sslmode=require"},
        {"postgres://?requiressl=1", NULL, "sslmode=require"},
        {"postgresql+asyncpg://?ssl=verify-ca", NULL, "sslmode=verify-ca"},
        {"postgres://?sslMode=VERIFY_FULL", NULL, "sslmode=verify-full"},
        {"postgres://?sslrootcert=system", NULL, "sslmode=verify-full sslrootcert=system"},
        {"postgres://?sslmode=require&sslaccept=strict&sslcert=a", NULL, "sslmode=verify-full sslrootcert=a"},
        {"postgres://?sslaccept=accept_invalid_certs", NULL, ""},
        {"postgres://?sslcert=a", NULL, "sslcert=a"},
        {"postgres://?sslcert=a&sslkey=b&pgbouncer=true", NULL, "sslcert=a sslkey=b"},
        {"jdbc:postgresql://?ssl=true", NULL, "sslmode=verify-full"},
        {"jdbc:postgresql://?ssl=true&sslmode=require", NULL, "sslmode=require"},
        {"jdbc:postgresql://?ssl=true&sslfactory=org.postgresql.ssl.NonValidatingFactory", NULL,
         "sslmode=require"},
        {"jdbc:postgresql://?ssl=false", NULL, ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_text(formatted("%s: %s", cases[i][0], parts_of(cases[i][0], cases[i][1])),
                    formatted("%s: %s", cases[i][0], cases[i][2]));
}

Test(database_url, refuses_a_bad_one_without_showing_its_password) {
    const char *const cases[][2] = {
        {"postgres://u:secret@h?sslmdoe=require", "\"sslmdoe\" is unknown; did you mean \"sslmode\"?"},
        {"postgres://h?password=secret&assume_role=x", "\"assume_role\" is unknown"},
        {"postgres://h?password=a&secret", "parameter 2 is not NAME=VALUE"},
        {"postgres://h?sslmode=secret", "sslmode takes"},
        {"postgres://h?sslfactory=secret", "sslfactory takes"},
        {"postgres://h?sslidentity=a.p12&sslpassword=secret", "PKCS #12"},
        {"postgres://u:secret/x@h/d", "malformed"},
        {"postgres://u:1/secret@h/d", "malformed"},
        {"postgres://u:secret%@h/d", "malformed"},
        {"postgres://u:secret", "malformed"},
        {"postgres://u:p@s?secret@h/d", "is not NAME=VALUE"},
        {"u:secret@h/d", "malformed"},
        {"mysql://u:secret@h/d", "mysql:// is not PostgreSQL"},
        {formatted("postgres://u:secret%020000d@h", 0), "limit of 16 KiB"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(parts_of(cases[i][0], NULL), cases[i][1]);
        assert_lacks(parts_of(cases[i][0], NULL), "secret");
    }
}
