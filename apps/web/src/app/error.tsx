"use client";

import { Button } from "@/ui/button";
import { Page } from "@/ui/page";
import { PageHeader } from "@/ui/page-header";

export default function ErrorPage() {
  return (
    <Page width="narrow">
      <PageHeader
        title="This page ran into a problem"
        description="Nothing that was saved is lost. Loading the page again usually helps."
      />
      <Button onClick={() => location.reload()}>Load again</Button>
    </Page>
  );
}
