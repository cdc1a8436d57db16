-- Up Migration

-- The start of the body with which a verified receiver refused a delivery.
ALTER TABLE webhook_delivery_log ADD COLUMN response_body text;
ALTER TABLE webhook_attempts ADD COLUMN response_body text;
