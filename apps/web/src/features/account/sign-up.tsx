"use client";

import Link from "next/link";
import { signIn } from "@/api/login";
import { useTRPCClient } from "@/api/trpc";
import { useMe } from "@/api/use-me";
import { Card } from "@/ui/card";
import { Notice } from "@/ui/notice";
import { Page } from "@/ui/page";
import { PageHeader } from "@/ui/page-header";
import { AccountForm, EmailField, FormField, NewPasswordField } from "./account-form";
import { enter, withNext } from "./next-page";

export function SignUp({ next }: { next: string }) {
  const api = useTRPCClient();
  const me = useMe().data;
  const guest = me?.user?.isGuest ? me.user : undefined;

  async function submit({ name, email, password }: Record<string, string>) {
    await api.account.signUp.mutate({ name, email, password });
    await signIn({ method: "password", email, password });
    await enter(next);
  }

  return (
    <Page width="narrow">
      <PageHeader
        title="Create your account"
        description={
          guest
            ? `You are here as ${guest.name}. Your divisions and values come with you, and you can sign in on any device.`
            : "Only the host needs one. The people you invite just open a link."
        }
      />
      {me?.server.signUpOpen === false ? (
        <Notice title="This server takes no new accounts">You can still join a division by invitation.</Notice>
      ) : (
        <Card>
          <AccountForm submitLabel="Create account" onSubmit={submit}>
            <FormField name="name" label="Your name" autoComplete="name" defaultValue={guest?.name} />
            <EmailField />
            <NewPasswordField />
          </AccountForm>
        </Card>
      )}
      {guest && (
        <p className="text-[0.9375rem] text-muted">
          Not {guest.name}?{" "}
          <Link className="link" href="/account">
            Sign out first
          </Link>
        </p>
      )}
      <p className="text-[0.9375rem] text-muted">
        Already have an account?{" "}
        <Link className="link" href={withNext("/sign-in", next)}>
          Sign in
        </Link>
      </p>
    </Page>
  );
}
