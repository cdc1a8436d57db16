-- Up Migration

CREATE TABLE email_senders (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  display_name text NOT NULL,
  email text NOT NULL UNIQUE,
  reply_to text NOT NULL DEFAULT '',
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE email_templates (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  topic text NOT NULL,
  name text NOT NULL UNIQUE,
  subject text NOT NULL DEFAULT '',
  content text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE email_drafts (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
  template_id uuid REFERENCES email_templates ON DELETE SET NULL,
  sender_id uuid REFERENCES email_senders ON DELETE SET NULL, -- Without one, MAIL_FROM.
  subject text NOT NULL DEFAULT '',
  content text NOT NULL DEFAULT '',
  recipients text NOT NULL DEFAULT '', -- This and the next two: addresses in lower case, joined by ', '.
  cc text NOT NULL DEFAULT '',
  bcc text NOT NULL DEFAULT '',
  status text NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'sent')),
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  sent_at timestamptz
);
CREATE INDEX ON mail_outbox ((data ->> 'about')) WHERE template_name = 'Written';

-- Addresses that get no newsletter. Only a hash is kept, so that a row can outlive the erasure of its address.
CREATE TABLE mail_suppressions (
  email_hash text PRIMARY KEY,
  reason text NOT NULL CHECK (reason IN ('bounced', 'complained', 'erased')),
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE newsletter_subscribers (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
  email text NOT NULL UNIQUE,
  email_hash text NOT NULL UNIQUE, -- As in mail_suppressions.
  name text,
  source text NOT NULL,
  preferred_lang text NOT NULL DEFAULT 'en',
  subscribed boolean NOT NULL,
  unsubscribe_token uuid NOT NULL UNIQUE DEFAULT gen_random_uuid(), -- In every newsletter. It can do nothing else.
  confirmed_at timestamptz, -- Null for one who was imported.
  unsubscribed_at timestamptz,
  created_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE newsletter_templates (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  name text NOT NULL UNIQUE,
  subject text NOT NULL DEFAULT '',
  html_body text NOT NULL,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()
);

CREATE TABLE newsletters (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
  template_id uuid REFERENCES newsletter_templates ON DELETE SET NULL,
  sender_id uuid REFERENCES email_senders ON DELETE SET NULL,
  subject text NOT NULL,
  body_html text NOT NULL,
  revision integer NOT NULL DEFAULT 1, -- Rises when the subject or the body changes.
  status text NOT NULL DEFAULT 'draft' CHECK (status IN ('draft', 'sending', 'paused', 'sent')),
  recipients integer NOT NULL DEFAULT 0,
  sent_count integer NOT NULL DEFAULT 0,
  failed_count integer NOT NULL DEFAULT 0,
  skipped_count integer NOT NULL DEFAULT 0,
  held_up_by text, -- Why its last mail did not leave.
  created_at timestamptz NOT NULL DEFAULT now(),
  sent_at timestamptz
);
CREATE TRIGGER announce AFTER UPDATE OF status ON newsletters FOR EACH ROW EXECUTE FUNCTION announce_change('newsletters');

CREATE TABLE newsletter_translations (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  newsletter_id uuid NOT NULL REFERENCES newsletters ON DELETE CASCADE,
  lang text NOT NULL,
  subject text NOT NULL,
  body_html text NOT NULL,
  revision integer NOT NULL, -- The newsletter's, when this was written or reviewed.
  auto_translated boolean NOT NULL DEFAULT true,
  reviewed boolean NOT NULL DEFAULT false,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (newsletter_id, lang)
);

-- One for each subscriber, written when a campaign starts. It is what a campaign resumes from.
CREATE TABLE newsletter_deliveries (
  newsletter_id uuid NOT NULL REFERENCES newsletters ON DELETE CASCADE,
  subscriber_id uuid NOT NULL REFERENCES newsletter_subscribers ON DELETE CASCADE,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'sent', 'failed', 'skipped')),
  attempts integer NOT NULL DEFAULT 0,
  next_attempt_at timestamptz NOT NULL DEFAULT '-infinity',
  last_error text,
  PRIMARY KEY (subscriber_id, newsletter_id)
);
CREATE INDEX ON newsletter_deliveries (newsletter_id, status, next_attempt_at);

-- Model-written. 'Newsletter' is what is put around each newsletter.
INSERT INTO email_translations (lang, template_name, field_name, field_value) VALUES
  ('es', 'NewsletterConfirm', 'subject', 'Confirma tu suscripción al boletín de Tickwell'),
  ('es', 'NewsletterConfirm', 'heading', 'Solo falta un paso'),
  ('es', 'NewsletterConfirm', 'body', 'Alguien ha pedido el boletín de Tickwell para esta dirección. Si no has sido tú, ignora este correo y no se enviará nada.'),
  ('es', 'NewsletterConfirm', 'link_button', 'Confirmar'),
  ('fr', 'NewsletterConfirm', 'subject', 'Confirmez votre inscription à la newsletter Tickwell'),
  ('fr', 'NewsletterConfirm', 'heading', 'Plus qu’une étape'),
  ('fr', 'NewsletterConfirm', 'body', 'Quelqu’un a demandé la newsletter Tickwell pour cette adresse. Si ce n’est pas vous, ignorez cet e-mail et rien ne vous sera envoyé.'),
  ('fr', 'NewsletterConfirm', 'link_button', 'Confirmer'),
  ('de', 'NewsletterConfirm', 'subject', 'Bestätigen Sie den Tickwell-Newsletter'),
  ('de', 'NewsletterConfirm', 'heading', 'Nur noch ein Schritt'),
  ('de', 'NewsletterConfirm', 'body', 'Jemand hat den Tickwell-Newsletter für diese Adresse bestellt. Wenn Sie das nicht waren, ignorieren Sie diese E-Mail. Dann wird nichts gesendet.'),
  ('de', 'NewsletterConfirm', 'link_button', 'Bestätigen'),
  ('pt', 'NewsletterConfirm', 'subject', 'Confirme sua inscrição na newsletter da Tickwell'),
  ('pt', 'NewsletterConfirm', 'heading', 'Falta só um passo'),
  ('pt', 'NewsletterConfirm', 'body', 'Alguém pediu a newsletter da Tickwell para este endereço. Se não foi você, ignore este e-mail e nada será enviado.'),
  ('pt', 'NewsletterConfirm', 'link_button', 'Confirmar'),
  ('ja', 'NewsletterConfirm', 'subject', 'Tickwell ニュースレター登録のご確認'),
  ('ja', 'NewsletterConfirm', 'heading', 'あと一歩で完了です'),
  ('ja', 'NewsletterConfirm', 'body', 'このアドレスで Tickwell ニュースレターのお申し込みがありました。お心当たりがない場合は、このメールを無視してください。配信は行われません。'),
  ('ja', 'NewsletterConfirm', 'link_button', '登録を確認する'),
  ('ko', 'NewsletterConfirm', 'subject', 'Tickwell 뉴스레터 구독을 확인해 주세요'),
  ('ko', 'NewsletterConfirm', 'heading', '한 단계만 남았습니다'),
  ('ko', 'NewsletterConfirm', 'body', '이 주소로 Tickwell 뉴스레터 구독 신청이 접수되었습니다. 직접 신청하지 않으셨다면 이 메일을 무시하세요. 아무것도 발송되지 않습니다.'),
  ('ko', 'NewsletterConfirm', 'link_button', '구독 확인'),
  ('zh', 'NewsletterConfirm', 'subject', '请确认订阅 Tickwell 邮件简报'),
  ('zh', 'NewsletterConfirm', 'heading', '还差一步'),
  ('zh', 'NewsletterConfirm', 'body', '有人用此地址申请订阅 Tickwell 邮件简报。如果不是您本人，请忽略这封邮件，我们不会发送任何内容。'),
  ('zh', 'NewsletterConfirm', 'link_button', '确认订阅'),
  ('ar', 'NewsletterConfirm', 'subject', 'أكّد اشتراكك في نشرة Tickwell'),
  ('ar', 'NewsletterConfirm', 'heading', 'بقيت خطوة واحدة'),
  ('ar', 'NewsletterConfirm', 'body', 'طلب أحدهم إرسال نشرة Tickwell إلى هذا العنوان. إن لم تكن أنت، فتجاهل هذه الرسالة ولن يُرسل إليك شيء.'),
  ('ar', 'NewsletterConfirm', 'link_button', 'تأكيد'),
  ('en', 'Newsletter', 'subject', '{{subject}}'),
  ('en', 'Newsletter', 'footer', 'You get this because you subscribed to the Tickwell newsletter.'),
  ('en', 'Newsletter', 'unsubscribe_button', 'Unsubscribe'),
  ('en', 'Newsletter', 'machine_note', 'This was translated from English by a machine.'),
  ('es', 'Newsletter', 'subject', '{{subject}}'),
  ('es', 'Newsletter', 'footer', 'Recibes este correo porque te suscribiste al boletín de Tickwell.'),
  ('es', 'Newsletter', 'unsubscribe_button', 'Darse de baja'),
  ('es', 'Newsletter', 'machine_note', 'Este texto es una traducción automática del inglés.'),
  ('fr', 'Newsletter', 'subject', '{{subject}}'),
  ('fr', 'Newsletter', 'footer', 'Vous recevez cet e-mail suite à votre inscription à la newsletter Tickwell.'),
  ('fr', 'Newsletter', 'unsubscribe_button', 'Se désinscrire'),
  ('fr', 'Newsletter', 'machine_note', 'Ce texte a été traduit automatiquement de l’anglais.'),
  ('de', 'Newsletter', 'subject', '{{subject}}'),
  ('de', 'Newsletter', 'footer', 'Sie erhalten diese E-Mail, weil Sie den Tickwell-Newsletter abonniert haben.'),
  ('de', 'Newsletter', 'unsubscribe_button', 'Abbestellen'),
  ('de', 'Newsletter', 'machine_note', 'Dieser Text wurde maschinell aus dem Englischen übersetzt.'),
  ('pt', 'Newsletter', 'subject', '{{subject}}'),
  ('pt', 'Newsletter', 'footer', 'Você recebe este e-mail porque assinou a newsletter da Tickwell.'),
  ('pt', 'Newsletter', 'unsubscribe_button', 'Cancelar inscrição'),
  ('pt', 'Newsletter', 'machine_note', 'Este texto foi traduzido automaticamente do inglês.'),
  ('ja', 'Newsletter', 'subject', '{{subject}}'),
  ('ja', 'Newsletter', 'footer', 'このメールは Tickwell ニュースレターにご登録いただいた方にお送りしています。'),
  ('ja', 'Newsletter', 'unsubscribe_button', '配信を停止する'),
  ('ja', 'Newsletter', 'machine_note', 'この文章は英語から機械翻訳されたものです。'),
  ('ko', 'Newsletter', 'subject', '{{subject}}'),
  ('ko', 'Newsletter', 'footer', 'Tickwell 뉴스레터를 구독하셔서 보내 드리는 메일입니다.'),
  ('ko', 'Newsletter', 'unsubscribe_button', '구독 취소'),
  ('ko', 'Newsletter', 'machine_note', '이 글은 영어에서 기계 번역되었습니다.'),
  ('zh', 'Newsletter', 'subject', '{{subject}}'),
  ('zh', 'Newsletter', 'footer', '您收到这封邮件，是因为您订阅了 Tickwell 邮件简报。'),
  ('zh', 'Newsletter', 'unsubscribe_button', '退订'),
  ('zh', 'Newsletter', 'machine_note', '本文由机器从英文翻译而来。'),
  ('ar', 'Newsletter', 'subject', '{{subject}}'),
  ('ar', 'Newsletter', 'footer', 'تصلك هذه الرسالة لأنك اشتركت في نشرة Tickwell.'),
  ('ar', 'Newsletter', 'unsubscribe_button', 'إلغاء الاشتراك'),
  ('ar', 'Newsletter', 'machine_note', 'تُرجم هذا النص آليًا من الإنجليزية.');
