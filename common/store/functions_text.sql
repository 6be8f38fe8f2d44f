-- Reads the text of a job as the programs do, as far as enqueue() needs it. These functions need no rights.

-- Kinds: space, comment (first on its line), aside (any other comment), psql, word, name (in quotes), placeholder,
-- literal and symbol.
CREATE OR REPLACE FUNCTION {schema}.job_tokens(source text) RETURNS TABLE (kind text, token text)
LANGUAGE plpgsql IMMUTABLE SET standard_conforming_strings = on AS $pgbackfill_function$
DECLARE
    spaces CONSTANT text := '[\s\xA0\x202F\x200B\x3000\xFEFF]';
    letter CONSTANT text := '[^\x01-\x40\x5B-\x5E\x60\x7B-\x7F\xA0\x202F\x200B\x3000\xFEFF]';
    word CONSTANT text := format('%s(?:%1$s|[0-9$])*', letter);
    tag CONSTANT text := format('\$(?:%s(?:%1$s|[0-9])*)?\$', letter);
    quoted CONSTANT text := $$'(?:[^']|'')*'|"(?:[^"]|"")*"$$;
    placeholder CONSTANT text := format(':(?:%s|%s)', word, quoted);
    -- A long list of values, or of rows of values, is one token, which saves much time.
    item CONSTANT text := $$(?:[0-9]+(?:\.[0-9]+)?|'(?:[^']|'')*')$$;
    list CONSTANT text := format('%s(?:(?:,\s*|\),\s*\()%1$s)*', item);
    -- No pattern finds the end of a nested comment or of a dollar quote with a tag, so these take the rest of the text.
    block_comment CONSTANT text := '/\*(?:(?!/\*|\*/).)*(?:\*/|/\*.*)?';
    dollar_quote CONSTANT text := '\$\$(?:(?!\$\$).)*(?:\$\$)?|(?!\$\$)' || tag || '.*';
    pattern CONSTANT text := concat_ws('|', spaces || '+', '--[^\r\n]*', '\\[^\r\n]*', block_comment, dollar_quote,
        $$[eE]'(?:[^'\\]|\\.|'')*'$$, quoted, word, placeholder, '::', list, '.');
    rest text := source;
    searched text;
    passed integer;
    piece text;
    opening text;
    depth integer;
    taken integer;
    brackets integer := 0;
    tokens integer := 0;
    starts_line boolean := true;
    after_operand boolean := false;
BEGIN
    WHILE rest <> '' LOOP
        searched := rest;
        passed := 0;
        rest := '';
        FOR token IN SELECT (regexp_matches(searched, pattern, 'g'))[1] LOOP
            tokens := tokens + 1;
            brackets := brackets + (token IN ('(', '['))::integer - (token IN (')', ']'))::integer;
            -- Reading is slow here, and the caller's migration holds its locks meanwhile.
            IF tokens > 100000 THEN
                RAISE program_limit_exceeded USING MESSAGE = 'the SQL is over the limit of 100,000 tokens',
                    HINT = 'Load long lists into a table, or start the job with the program enqueue.';
            ELSIF brackets > {most_bracket_depth} THEN
                RAISE program_limit_exceeded USING MESSAGE = 'brackets are nested more than {most_bracket_depth} deep';
            END IF;

            opening := NULL;
            IF left(token, 1) IN ('/', '$') THEN
                opening := substring(left(token, 70) FROM '^(?:/\*|' || tag || ')');
            END IF;
            taken := 0;
            IF opening = '/*' THEN
                depth := 0;
                FOR piece IN SELECT (regexp_matches(token, '/\*|\*/|[^/*]+|.', 'g'))[1] LOOP
                    depth := depth + (piece = '/*')::integer - (piece = '*/')::integer;
                    taken := taken + length(piece);
                    EXIT WHEN depth = 0;
                END LOOP;
                taken := taken * (depth = 0)::integer;
            ELSIF opening IS NOT NULL THEN
                taken := nullif(strpos(substr(token, length(opening) + 1), opening), 0) + 2 * length(opening) - 1;
            END IF;
            IF token IN ('''', '"') OR opening IS NOT NULL AND coalesce(taken, 0) = 0 THEN
                RAISE syntax_error USING MESSAGE = format('%s in the job is never closed', coalesce(opening, token));
            ELSIF opening IS NOT NULL THEN
                rest := substr(token, taken + 1);
                token := left(token, taken);
            -- As in list[1:n]. A pattern that looked behind would read all the text so far, each time.
            ELSIF after_operand AND token ~ '^:[^:]' THEN
                token := ':';
                rest := substr(searched, passed + 2);
            END IF;
            passed := passed + length(token);

            kind := CASE WHEN token = ' ' THEN 'space'
                         WHEN token IN (',', '(', ')', '.', '=') THEN 'symbol'
                         WHEN token ~ '^(--|/\*)' AND starts_line THEN 'comment'
                         WHEN token ~ '^(--|/\*)' THEN 'aside'
                         WHEN token ~ ('^' || spaces) THEN 'space'
                         WHEN starts_with(token, '\') THEN 'psql'
                         WHEN token ~ '^([eE]?''|[0-9]|\$.)' THEN 'literal'
                         WHEN token ~ ('^' || letter) THEN 'word'
                         WHEN starts_with(token, '"') THEN 'name'
                         WHEN token ~ '^:[^:]' THEN 'placeholder'
                         ELSE 'symbol' END;
            starts_line := kind = 'space' AND (starts_line OR strpos(token, E'\n') > 0);
            after_operand := kind IN ('word', 'name', 'placeholder', 'literal') OR token IN (')', ']');
            RETURN NEXT;
            EXIT WHEN rest <> '';
        END LOOP;
    END LOOP;
END
$pgbackfill_function$;

-- What a comment says of the SQL under it, by the conventions of migration tools: up, down or perhaps down.
CREATE OR REPLACE FUNCTION {schema}.job_mark(comment text) RETURNS text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT CASE
    WHEN squeezed ~ '^(migrate[:]down|[+](goose|migrate)down|!downs|createabove/dropbelow|//@undo)'
      OR squeezed ~ '^(downmigration|[@+:]down)$' THEN 'down'
    WHEN squeezed ~ '^(migrate[:]up|[+](goose|migrate)up|!ups|changeset|upmigration)'
      OR bare IN ('up', 'ups', 'upgrade', 'forward', 'forwards') THEN 'up'
    WHEN bare IN ('down', 'downs', 'downgrade', 'undo', 'rollback', 'revert', 'reverse', 'backward', 'backwards')
      OR squeezed ~ '^(downmigration|[@+:]down)' THEN 'perhaps down' END
FROM regexp_replace(lower(comment), $$[-=#\s]$$, '', 'g') squeezed,
     concat('(migration|migrate|script|sql|section|db)') filler,
     regexp_replace(regexp_replace(squeezed, $$\W|_$$, '', 'g'), format('^%s|%1$s$', filler), '', 'g') bare
$pgbackfill_function$;

-- The job's lines that start with @, each as a word and its value, and its statements, each as `update` or `verify`
-- with tokens and their kinds. What stands under a down mark is left out. A psql command, and a comment that may be
-- such a mark, have the word `unread`.
CREATE OR REPLACE FUNCTION {schema}.job_parts(source text)
RETURNS TABLE (word text, value text, tokens text[], kinds text[])
LANGUAGE plpgsql IMMUTABLE SET standard_conforming_strings = on AS $pgbackfill_function$
DECLARE
    before_comment CONSTANT text := $$^(?:'[^']*'|"[^"]*"|[^\s'"]|['"](?![^'"]*['"])|\s+(?!--|\s))*$$;
    section text := 'update';
    has_sql boolean := false;
    mark text;
    is_down boolean := false;
    line text[];
    next record;
BEGIN
    FOR next IN SELECT * FROM {schema}.job_tokens(source) UNION ALL SELECT 'symbol', ';' LOOP
        line := NULL;
        mark := NULL;
        IF next.kind = 'comment' THEN
            line := regexp_match(next.token, '^-+\s*@([A-Za-z][\w-]*)(.*)');
            line[1] := replace(lower(line[1]), '_', '-');
            mark := {schema}.job_mark(next.token);
        ELSIF next.kind = 'aside' AND {schema}.job_mark(next.token) = 'down' THEN
            mark := 'down';
        END IF;
        is_down := is_down AND mark IS DISTINCT FROM 'up';
        CONTINUE WHEN is_down;

        IF next.token = ';' OR mark = 'down' OR line[1] IN ('update', 'verify') THEN
            RETURN QUERY SELECT section, NULL, tokens, kinds WHERE tokens IS NOT NULL;
            is_down := mark IS NOT DISTINCT FROM 'down';
            section := CASE WHEN line[1] IN ('update', 'verify') THEN line[1] ELSE section END;
            tokens := NULL;
            kinds := NULL;
        ELSIF next.kind = 'psql' OR mark = 'perhaps down' AND has_sql THEN
            RETURN QUERY SELECT 'unread', next.token, NULL::text[], NULL::text[];
        ELSIF line[1] IS NOT NULL THEN
            RETURN QUERY SELECT line[1], btrim(CASE line[1] WHEN 'throttle' THEN line[2]
                                               ELSE substring(line[2] FROM before_comment) END, E' \t'),
                                NULL::text[], NULL::text[];
        ELSIF next.kind NOT IN ('space', 'comment', 'aside') THEN
            has_sql := true;
            tokens := tokens || next.token;
            kinds := kinds || next.kind;
        ELSIF tokens IS NOT NULL THEN
            tokens := tokens || CASE WHEN strpos(next.token, E'\n') > 0 THEN E'\n' ELSE ' ' END;
            kinds := kinds || 'space'::text;
        END IF;
    END LOOP;
END
$pgbackfill_function$;

-- The name in a placeholder, without its colon and quotes.
CREATE OR REPLACE FUNCTION {schema}.job_placeholder(token text) RETURNS text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT CASE WHEN token ~ '^:["'']' THEN substr(token, 3, length(token) - 3)
            ELSE lower(substr(token, 2) COLLATE "C") END
$pgbackfill_function$;

-- The words that may name a table without its schema, by the rule of store/identity.c.
CREATE OR REPLACE FUNCTION {schema}.job_bare_names(sql text) RETURNS SETOF text
LANGUAGE sql IMMUTABLE AS $pgbackfill_function$
SELECT DISTINCT (parse_ident(token))[1]
FROM (SELECT kind, token, lower(lag(token) OVER onward) AS before, lead(token, 1, '') OVER onward AS after
      FROM {schema}.job_tokens(sql) WITH ORDINALITY tokens (kind, token, place)
      WHERE kind NOT IN ('space', 'comment', 'aside') WINDOW onward AS (ORDER BY place)) placed
WHERE kind IN ('word', 'name') AND before IN ('from', 'join', 'update', 'into', 'using', 'table', 'only', ',')
  AND after <> '.' AND (after <> '(' OR before = 'into')
$pgbackfill_function$;
