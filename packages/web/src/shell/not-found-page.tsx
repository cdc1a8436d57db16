import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "../ui/button.tsx";
import { MessagePage } from "../ui/message-page.tsx";

export function NotFoundPage(): ReactNode {
  return (
    <MessagePage icon={Compass} title="Page not found" lead="Nothing is at this address. Check it, or start again.">
      <ButtonLink to="/">See the plans</ButtonLink>
    </MessagePage>
  );
}
