import { Handshake } from "lucide-react";
import type { ReactNode } from "react";
import { isRefusal } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { formatDate } from "../format/times.ts";
import { partnerToken } from "../shell/url-secrets.ts";
import { ButtonLink } from "../ui/button.tsx";
import { DeadLink } from "../ui/dead-link.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Facts } from "../ui/stat.tsx";
import { Status, Steps, TONES } from "./progress.tsx";

const LEADS = {
  pending: "It is waiting to be reviewed. We will mail you.",
  approved: "It is approved. We will mail you when your key is ready.",
  rejected: "We could not accept it this time. You are welcome to apply again.",
  onboarded:
    "You are a partner. We mailed you a link to your key, which works for 7 days. The steps to connect are below.",
};

export function PartnerStatusPage(): ReactNode {
  const token = partnerToken.value ?? "";
  const progress = useApi("POST /partner/status", { body: { token }, enabled: token !== "" });
  if (token === "" || isRefusal(progress.error)) {
    return (
      <DeadLink error={progress.error}>
        <ButtonLink to="/partners">Go to the form</ButtonLink>
      </DeadLink>
    );
  }
  const status = progress.data?.status;
  return (
    <MessagePage
      icon={Handshake}
      tone={status && TONES[status]}
      title="Your partner application"
      lead={status && LEADS[status]}
    >
      <Loaded query={progress}>
        {({ company_name, status, created_at, reviewed_at, reviewer_notes, steps }) => (
          <>
            <Facts
              facts={{
                ...{ Company: company_name, Status: <Status status={status} />, Applied: formatDate(created_at) },
                ...(reviewed_at && { Reviewed: formatDate(reviewed_at) }),
              }}
            />
            {reviewer_notes && (
              <p className="rounded-xl bg-sunken p-4 text-sm wrap-anywhere whitespace-pre-wrap">{reviewer_notes}</p>
            )}
            <Steps steps={steps} />
          </>
        )}
      </Loaded>
    </MessagePage>
  );
}
