-- Up Migration

-- Anyone can type an email, so a row here is an account only from when its owner, or an admin, made it one.
ALTER TABLE users
  ADD COLUMN account_since timestamptz,
  ADD COLUMN password_hash text,
  ADD COLUMN role text NOT NULL DEFAULT 'user' CHECK (role IN ('user', 'admin')),
  ADD COLUMN has_access boolean NOT NULL DEFAULT true,
  ADD COLUMN updated_at timestamptz NOT NULL DEFAULT now();
CREATE TRIGGER stamp BEFORE UPDATE OF password_hash, role, has_access ON users
  FOR EACH ROW EXECUTE FUNCTION stamp_updated_at();

-- Every node mirrors these, so one is ended, and only deleted once it has expired.
CREATE TABLE logins (
  id uuid PRIMARY KEY,
  user_id uuid NOT NULL REFERENCES users,
  token_hash text NOT NULL UNIQUE, -- SHA-256, in hex.
  expires_at timestamptz NOT NULL,
  ended boolean NOT NULL DEFAULT false,
  changed_in xid8 NOT NULL DEFAULT pg_current_xact_id()
);
CREATE INDEX ON logins (user_id, expires_at) WHERE NOT ended;
CREATE INDEX ON logins (changed_in);
CREATE TRIGGER stamp BEFORE UPDATE ON logins FOR EACH ROW EXECUTE FUNCTION stamp_key();
CREATE TRIGGER announce AFTER INSERT OR UPDATE ON logins FOR EACH ROW EXECUTE FUNCTION announce_change('logins');

-- The links, sent by mail, that let their holder choose a password.
CREATE TABLE password_links (
  token_hash text PRIMARY KEY,
  user_id uuid NOT NULL REFERENCES users,
  expires_at timestamptz NOT NULL
);
CREATE INDEX ON password_links (user_id);

CREATE FUNCTION end_logins() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  UPDATE logins SET ended = true WHERE user_id = NEW.id AND NOT ended;
  DELETE FROM password_links WHERE user_id = NEW.id AND (NEW.role = OLD.role OR NOT NEW.has_access);
  RETURN NULL;
END $$;
CREATE TRIGGER end_logins AFTER UPDATE ON users FOR EACH ROW
  WHEN ((NEW.email, NEW.password_hash, NEW.role, NEW.has_access)
    IS DISTINCT FROM (OLD.email, OLD.password_hash, OLD.role, OLD.has_access))
  EXECUTE FUNCTION end_logins();

-- Limits that must hold across all consoles, such as guesses at one password. A name is a hash, so it holds no email.
CREATE TABLE account_attempts (
  name text PRIMARY KEY,
  count integer NOT NULL,
  resets_at timestamptz NOT NULL
);

CREATE INDEX ON purchases (lower(email)) WHERE api_key_id IS NULL;

-- Model-written.
INSERT INTO email_translations (lang, template_name, field_name, field_value) VALUES
  ('en', 'PasswordLink', 'subject', 'Choose your Tickwell password'),
  ('en', 'PasswordLink', 'heading', 'Choose your password'),
  ('en', 'PasswordLink', 'body_new', 'Verify this email address and finish setting up your Tickwell account by choosing a password. Any keys that were bought with this address will be waiting there.'),
  ('en', 'PasswordLink', 'body_existing', 'Someone asked to register this email address, but it already has a Tickwell account. Log in as usual, or reset your password here.'),
  ('en', 'PasswordLink', 'body_reset', 'Someone asked to reset the password of your Tickwell account. Choosing a new one logs you out everywhere else.'),
  ('en', 'PasswordLink', 'body', 'If that was not you, ignore this email. Nothing changes until the link is used.'),
  ('en', 'PasswordLink', 'link_note', 'The link works once, until {{expires_at}}. Do not forward this email.'),
  ('en', 'PasswordLink', 'link_button', 'Choose a password'),
  ('en', 'PasswordChanged', 'subject', 'Your Tickwell password was changed'),
  ('en', 'PasswordChanged', 'heading', 'Your password was changed'),
  ('en', 'PasswordChanged', 'body', 'You have been logged out everywhere else. If you did not expect this, reset your password now, and rotate your API keys.'),
  ('en', 'PasswordChanged', 'reset_button', 'Reset my password');
