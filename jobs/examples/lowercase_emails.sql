-- Puts addresses in lower case, also those that the old release adds while a deploy rolls out.
-- @table customers
-- @catch-up 10min
UPDATE customers SET email = lower(email) WHERE email <> lower(email) AND :batch;
