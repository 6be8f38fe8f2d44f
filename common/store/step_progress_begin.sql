-- Gives the present step of run $1 its part of what is left of the progress bar, so that progress never falls.
-- $2 is the rows that later steps are expected to scan. Each later walk that nothing is known of, as its rows are
-- yet to be stored, is taken to be as long as this one.
UPDATE {schema}.runs r
SET step_share = (
    SELECT jsonb_build_object('scanned_before', scanned, 'step_rows', phase_total, 'low', reached, 'high',
        reached + coalesce((100 - reached) * phase_total / nullif(phase_total * (1 + unknown) + $2::bigint, 0), 0))
    FROM (SELECT coalesce(sum(rows_scanned), 0) AS scanned FROM {schema}.lanes WHERE run_id = $1) lanes,
         round(coalesce((step_share->>'high')::numeric, 100 * scanned / nullif(total, 0), 0), 3) reached,
         (SELECT count(*) AS unknown
          FROM jsonb_array_elements(plan->'steps') WITH ORDINALITY later (entry, number)
          WHERE number - 1 > step AND entry->>'step_kind' = 'walk' AND NOT entry ? 'again'
            AND entry->'later_rows' IS NOT DISTINCT FROM plan->'steps'->(number::int - 2)->'later_rows') steps)
WHERE id = $1
