-- Up Migration

-- Set by an erasure, and unset once no more of the user's requests can arrive to be scrubbed.
ALTER TABLE users ADD COLUMN erased_at timestamptz;
CREATE INDEX ON users (erased_at) WHERE erased_at IS NOT NULL;
