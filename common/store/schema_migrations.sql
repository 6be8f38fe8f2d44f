-- A job cannot be planned while an earlier file is changing what it names, and a table has one such file at a time.
-- Until a job is planned it is known only by its words.

-- In the form of runs.touches.
CREATE OR REPLACE FUNCTION {schema}.touched_by_words(run {schema}.runs) RETURNS jsonb
LANGUAGE sql STABLE AS $pgbackfill_function$
SELECT jsonb_object_agg(relation::oid, written)
FROM {schema}.job_tables(jsonb_build_object('Code', concat({schema}.uncommented(run.source), ' ', run.args)))
$pgbackfill_function$;

--   tables        those that it may touch, by OID, each with whether it is written; an index stands for its table
--   subjects      the names that its DDL makes, alters or drops
--   reaches_far   it changes a type, a function or the like, which a job may use without naming it
CREATE OR REPLACE FUNCTION {schema}.footprint(
    run {schema}.runs, OUT tables jsonb, OUT words text[], OUT subjects text[], OUT reaches_far boolean)
LANGUAGE sql STABLE SET jit = off AS $pgbackfill_function$
SELECT (SELECT jsonb_object_agg(coalesce(indrelid, key::oid), value ORDER BY value)
        FROM jsonb_each({schema}.touched_by(run)) LEFT JOIN pg_index ON indexrelid = key::oid),
       regexp_split_to_array(code, $$\W+$$),
       ARRAY(SELECT name[cardinality(name)] FROM regexp_matches(code, concat(
                 $$\m(rename\s+to|(create|alter|drop)\s+((or|replace|unique|unlogged|materialized|recursive)\s+)*$$,
                 $$(table|index|view|sequence|type|domain|function|procedure|aggregate|collation|schema))\s+$$,
                 $$((if|not|exists|only|concurrently)\s+)*(("[^"]*"|\w+)[.])?"?(\w+)$$), 'g') name
             WHERE name[cardinality(name)] <> 'on'),
       code ~ concat($$\m(create\s+(or\s+replace|extension|schema)$$,
                     $$|(alter|drop)\s+(view|sequence|type|domain|function|procedure|aggregate|collation))\M$$)
FROM lower(concat({schema}.uncommented(run.source), ' ', run.args)) code
$pgbackfill_function$;

-- The unfinished runs that a new one must wait for, because one of the two changes the schema or has @sync.
-- `in_order` says that it is one of a row of migrations. `defers` says that it cannot be planned before that run ends.
-- A run that one of these is waiting for is left out.
CREATE OR REPLACE FUNCTION {schema}.migrations_before(run {schema}.runs, in_order boolean)
RETURNS TABLE (earlier_id text, defers boolean) LANGUAGE plpgsql SET jit = off AS $pgbackfill_function$
DECLARE
    is_migration CONSTANT boolean := run.plan->'of_migration' IS NOT NULL;
    earlier {schema}.runs;
    ours record;
    theirs record;
    behind text[];
    implied text[] := '{}';
BEGIN
    -- Two that are enqueued at the same moment would not see each other.
    IF is_migration THEN
        PERFORM pg_advisory_xact_lock(hashtextextended('pgbackfill migrations', 0));
    END IF;
    FOR earlier IN
        SELECT * FROM {schema}.runs r
        WHERE state NOT IN ('succeeded', 'accepted')
          AND CASE WHEN plan->'of_migration' IS NULL THEN is_migration AND active
                   ELSE in_order OR plan->'taken_back' IS NULL END
          AND EXISTS (SELECT FROM {schema}.latest_runs WHERE latest_runs.id = r.id)
        ORDER BY number DESC
    LOOP
        IF behind IS NULL THEN
            behind := {schema}.runs_behind(run);
            run.touches := coalesce(run.touches, {schema}.touched_by_words(run));
            ours := {schema}.footprint(run);
        END IF;
        defers := earlier.plan->'of_migration' IS NOT NULL OR earlier.plan->'unplanned' IS NOT NULL;
        IF earlier.id <> ALL (implied) THEN
            CONTINUE WHEN earlier.id = ANY (behind);
            theirs := {schema}.footprint(earlier);
            -- To a file that only fills or indexes, a job that is in no order is like the application.
            CONTINUE WHEN NOT (is_migration OR in_order) AND theirs.subjects = '{}';
            CONTINUE WHEN (
                run.plan->'after' @> to_jsonb(earlier.job)
                OR EXISTS (SELECT FROM jsonb_each(theirs.tables) one JOIN jsonb_each(ours.tables) other USING (key)
                           WHERE 'true' IN (one.value, other.value))
                OR run.plan#>'{origin_session,search_path}' = earlier.plan#>'{origin_session,search_path}'
                   AND (theirs.subjects && ours.words OR ours.subjects && theirs.words
                        OR in_order AND (theirs.reaches_far OR ours.reaches_far))) IS NOT TRUE;
            earlier_id := earlier.id;
            RETURN NEXT;
        END IF;
        IF (defers OR earlier.id = ANY (implied)) AND earlier.started_at IS NULL THEN
            implied := implied || earlier.comes_after;
        END IF;
    END LOOP;
END
$pgbackfill_function$;

GRANT EXECUTE ON FUNCTION {schema}.touched_by_words, {schema}.footprint, {schema}.migrations_before TO PUBLIC;
