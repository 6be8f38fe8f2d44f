-- One of the types $1, or of those that they are domains over, whose operators are not on the search path.
WITH RECURSIVE types(type) AS (
    SELECT unnest($1::regtype[])
    UNION
    SELECT typbasetype::regtype FROM pg_type JOIN types ON oid = type WHERE typtype = 'd'
)
SELECT type, oprnamespace::regnamespace AS schema
FROM types
JOIN pg_opclass ON opcintype = type AND opcdefault
JOIN pg_am ON pg_am.oid = opcmethod AND amname = 'btree'
JOIN pg_amop ON amopfamily = opcfamily AND amoplefttype = type AND amoprighttype = type
JOIN pg_operator ON pg_operator.oid = amopopr
WHERE NOT pg_operator_is_visible(amopopr)
LIMIT 1
