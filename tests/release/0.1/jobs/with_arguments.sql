-- @arg step int
-- @arg day date
-- @arg since timestamptz
-- @arg span interval = '1 day 2 hours'
-- @table with_arguments AS w
UPDATE with_arguments w SET n = n + :step WHERE :day = date '2020-01-02' AND :since < now() - :span AND :batch;
