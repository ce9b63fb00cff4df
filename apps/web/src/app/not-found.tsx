import type { Metadata } from "next";
import { LinkButton } from "@/ui/link-button";
import { Page } from "@/ui/page";
import { PageHeader } from "@/ui/page-header";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound() {
  return (
    <Page width="narrow">
      <PageHeader
        title="There is no page here"
        description="If you followed a link from a message, check that the whole link was copied."
      />
      <LinkButton href="/">Go to the front page</LinkButton>
    </Page>
  );
}
