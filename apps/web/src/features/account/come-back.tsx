"use client";

import { signIn } from "@/api/login";
import { useMe } from "@/api/use-me";
import { Card } from "@/ui/card";
import { Notice } from "@/ui/notice";
import { Page } from "@/ui/page";
import { PageHeader } from "@/ui/page-header";
import { AccountForm } from "./account-form";
import { enter } from "./next-page";

/** Waits for a press: a link that signed in by itself could put a visitor in somebody else's seat unawares. */
export function ComeBack() {
  const user = useMe().data?.user;

  async function submit() {
    await signIn({ method: "return-link", token: location.hash.slice(1) });
    await enter("/divisions");
  }

  return (
    <Page width="narrow">
      <PageHeader title="Welcome back" />
      <Card>
        <AccountForm submitLabel="Continue on this device" onSubmit={submit}>
          <p>This private link opens your divisions and your values. Go on only if you saved it yourself.</p>
          {user && <Notice tone="warn">This browser is signed in as {user.name}. Going on replaces that.</Notice>}
        </AccountForm>
      </Card>
    </Page>
  );
}
