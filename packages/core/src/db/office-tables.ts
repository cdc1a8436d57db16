import type { Generated } from "kysely";

export interface OfficeTables {
  mail_links: { token_hash: string; kind: string; subject_id: string; expires_at: Date };
  partner_applications: {
    id: Generated<string>;
    position: Generated<number>;
    company_name: string;
    contact_name: string;
    contact_email: string;
    aws_account_id: string;
    aws_region: string;
    vpc_cidr: string | null;
    connection_type: "privatelink" | "peering" | "privatelink,peering";
    data_provided: string | null;
    estimated_volume: string | null;
    notes: string | null;
    status: Generated<"pending" | "approved" | "rejected" | "onboarded">;
    reviewed_at: Date | null;
    reviewer_notes: string | null;
    api_key_id: string | null;
    created_at: Date;
  };
  support_tickets: {
    id: Generated<string>;
    ticket_number: string;
    email: string;
    is_proven: boolean;
    name: string | null;
    subject: string;
    status: Generated<"open" | "in-progress" | "resolved" | "closed">;
    priority: "low" | "normal" | "high" | "urgent";
    category: "general" | "api" | "data" | "billing" | "account";
    preferred_lang: string;
    created_at: Date;
    updated_at: Date;
    position: Generated<number>;
  };
  support_replies: {
    id: Generated<number>;
    ticket_id: string;
    sender: "customer" | "admin";
    message: string;
    attachments: string[];
    created_at: Date;
  };
}
