-- Up Migration

-- A session lets a browser open one stream without holding the key. It lasts a minute, so it is not worth a WAL write.
CREATE UNLOGGED TABLE stream_sessions (
  id_hash text PRIMARY KEY, -- SHA-256: the id is a secret.
  api_key_id uuid NOT NULL,
  secret_mark text NOT NULL, -- Of the key when the session was made. A rotation ends the session.
  assets text[] NOT NULL,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON stream_sessions (api_key_id, expires_at);
