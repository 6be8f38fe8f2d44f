-- The tables that the jobs in jobs/examples work on: psql -f shop.sql
CREATE TABLE accounts (
    id bigint PRIMARY KEY,
    tax_percent integer NOT NULL,
    importing boolean NOT NULL DEFAULT false
);
CREATE TABLE customers (
    id bigint PRIMARY KEY,
    first_name text NOT NULL,
    last_name text NOT NULL,
    full_name text,
    email text NOT NULL,
    ascii_email text,
    points integer NOT NULL DEFAULT 0,
    spent_cents bigint
);
CREATE TABLE orders (
    id bigint PRIMARY KEY,
    account_id bigint NOT NULL REFERENCES accounts,
    customer_id bigint NOT NULL REFERENCES customers,
    total_cents bigint NOT NULL,
    placed_on date NOT NULL
);
CREATE INDEX ON orders (account_id, id);
CREATE INDEX ON orders (customer_id);
CREATE TABLE archived_orders (LIKE orders, PRIMARY KEY (id));
CREATE TABLE pending_points (id bigint PRIMARY KEY, customer_id bigint NOT NULL, points integer NOT NULL);
CREATE TABLE notices (customer_id bigint NOT NULL, body text NOT NULL);

INSERT INTO accounts SELECT g, g FROM generate_series(1, 10) g;
INSERT INTO customers (id, first_name, last_name, email)
SELECT g, 'First' || g, 'Last' || g, 'Customer' || g || '@bücher.example' FROM generate_series(1, 500) g;
INSERT INTO orders
SELECT g, 1 + g % 10, 1 + g % 400, 100 * g, date '2020-01-01' + g FROM generate_series(1, 1000) g;
INSERT INTO pending_points SELECT g, 1 + g % 500, 5 FROM generate_series(1, 1000) g;
ANALYZE accounts, customers, orders, pending_points;
