TRUNCATE archived_orders;
INSERT INTO archived_orders SELECT id, 1, 1, 100, date '2020-12-28' + id FROM generate_series(1, 4) id;
-- @run
SELECT placed_on FROM archived_orders;
-- => 2021-01-01
