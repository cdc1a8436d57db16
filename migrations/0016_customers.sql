-- Up Migration

-- For the lists of customers and of transactions, and for one customer's.
CREATE INDEX ON users (created_at, id);
CREATE INDEX ON purchases (user_id);
CREATE INDEX ON transactions (user_id);
CREATE INDEX ON transactions (created_at, id);
