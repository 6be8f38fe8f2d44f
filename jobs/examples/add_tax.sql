-- Adds each account's tax to its orders, but not while that account is importing.
-- @table orders
-- @tenants
SELECT id AS account, tax_percent FROM accounts ORDER BY id;
-- @ready
SELECT NOT importing FROM accounts WHERE id = :account;
-- @update
UPDATE orders SET total_cents = total_cents * (100 + :tax_percent) / 100
WHERE account_id = :account AND :batch;
