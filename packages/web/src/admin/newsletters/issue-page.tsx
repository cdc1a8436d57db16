import type { ReactNode } from "react";
import { useLocation } from "wouter";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { ButtonLink } from "../../ui/button.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { DeleteButton, FOLLOW_MS, Sends, Status } from "../mail/parts.tsx";
import { Editor } from "./editor.tsx";
import { ROUTE } from "./newsletter.ts";
import { Progress } from "./progress.tsx";

export function IssuePage({ id }: { id: string }): ReactNode {
  const [, navigate] = useLocation();
  const path = { id };
  const { data } = useApi(ROUTE, { path });
  const isMoving = data?.status === "sending" || data?.tests.some(({ status }) => status === "pending");
  const issue = useApi(ROUTE, { path, refetchInterval: isMoving ? FOLLOW_MS : false });
  return (
    <>
      <PageHeader
        title="Newsletter"
        lead={data && <Status is={data.status} />}
        actions={
          <>
            {data?.status !== "sending" && (
              <DeleteButton
                noun="newsletter"
                text="Its translations and its counts go too, and no more of it is sent."
                action={() => api.call("DELETE /admin/newsletters/{id}", { path })}
                onSuccess={() => navigate("/admin/newsletters")}
              />
            )}
            <ButtonLink to="/admin/newsletters" variant="secondary">
              All newsletters
            </ButtonLink>
          </>
        }
      />
      <Loaded query={issue}>
        {(newsletter) => (
          <>
            {newsletter.status !== "draft" && <Progress newsletter={newsletter} />}
            <Editor newsletter={newsletter} />
            <Sends title="Tests" sends={newsletter.tests} />
          </>
        )}
      </Loaded>
    </>
  );
}
