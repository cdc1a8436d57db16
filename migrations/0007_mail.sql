-- Up Migration

ALTER TABLE users ADD COLUMN name text, ADD COLUMN preferred_lang text;

-- Mail is written here by the transaction that causes it, and sent later. It holds no secret.
CREATE TABLE mail_outbox (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  occasion text NOT NULL UNIQUE, -- What it is about. A second mail for the same occasion is not written.
  template_name text NOT NULL,
  recipient text NOT NULL,
  lang text NOT NULL DEFAULT 'en',
  data jsonb NOT NULL,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'sent', 'failed')),
  attempts integer NOT NULL DEFAULT 0,
  next_attempt_at timestamptz NOT NULL DEFAULT '-infinity',
  last_error text,
  created_at timestamptz NOT NULL DEFAULT now(),
  sent_at timestamptz
);
CREATE INDEX ON mail_outbox (next_attempt_at) WHERE status = 'pending';
CREATE TRIGGER announce AFTER INSERT ON mail_outbox FOR EACH ROW EXECUTE FUNCTION announce_change('mail');

CREATE TABLE email_translations (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  template_name text NOT NULL,
  lang text NOT NULL,
  field_name text NOT NULL,
  field_value text NOT NULL, -- Plain text, with {{placeholders}}.
  created_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (template_name, lang, field_name)
);
