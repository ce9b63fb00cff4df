"use client";

import { counted } from "@evenhand/sheets/limits";
import { useIsMutating, useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useRef, useState } from "react";
import { flushSync } from "react-dom";
import { fieldErrors } from "@/api/errors";
import { useTRPC, useTRPCClient } from "@/api/trpc";
import type { Division, PlanInput } from "@/api/types";
import { unfinishedDeadline } from "@/features/hosting/deadline-field";
import { useOpen } from "@/features/hosting/use-open";
import { Button } from "@/ui/button";
import { Card } from "@/ui/card";
import { ConfirmDialog } from "@/ui/confirm-dialog";
import { messageOf } from "@/ui/error-message";
import { Field } from "@/ui/field";
import { Input } from "@/ui/input";
import { Notice } from "@/ui/notice";
import { toast } from "@/ui/toast";
import { type Errors, type Form, readForm, standingErrors } from "./form";
import { ItemsSection } from "./items-section";
import { OptionsSection } from "./options-section";
import { PeopleSection } from "./people-section";
import { PHOTO_UPLOAD } from "./photo-field";
import { useKeptForm } from "./use-kept-form";

interface Props {
  /** Tells this form apart from others in the tab's storage. */
  name: string;
  start: () => Form;
  /** The division being changed; absent for a new one. */
  saved?: Division;
}

export function Editor({ name, start, saved }: Props) {
  const client = useTRPCClient();
  const trpc = useTRPC();
  const queries = useQueryClient();
  const router = useRouter();
  const open = useOpen();
  const element = useRef<HTMLFormElement>(null);
  const uploading = useIsMutating({ mutationKey: PHOTO_UPLOAD }) > 0;
  const { form, update, changed, forget } = useKeptForm(name, start);
  const [refusal, setRefusal] = useState<{ form: Form; errors: Errors; message?: string }>({ form, errors: {} });
  const [busy, setBusy] = useState<"save" | "invite">();
  const [discarding, setDiscarding] = useState(false);

  const invited = saved?.status === "collecting";
  const errors = standingErrors(refusal.errors, refusal.form, form);
  const faults = Object.keys(errors).length;

  function refuse(found: Errors, message?: string) {
    flushSync(() => {
      setBusy(undefined);
      setRefusal({ form, errors: found, message: Object.keys(found).length > 0 ? undefined : message });
    });
    element.current?.querySelector<HTMLElement>("[aria-invalid], [data-invalid]")?.focus();
  }

  async function store(plan: PlanInput): Promise<string> {
    if (!saved) return (await client.divisions.create.mutate(plan)).divisionId;
    await client.divisions.edit.mutate({ divisionId: saved.id, revision: saved.revision, plan });
    return saved.id;
  }

  async function save(intent: "save" | "invite") {
    if (busy || !element.current) return;
    const { plan, errors: unreadable, place } = readForm(form, saved);
    const deadline = unfinishedDeadline(element.current);
    if (deadline) unreadable.deadline = deadline;
    if (Object.keys(unreadable).length > 0) return refuse(unreadable);

    setBusy(intent);
    try {
      const divisionId = await store(plan);
      forget();
      // It is saved by now, so a failure here leads to the draft's page rather than to a second copy.
      if (intent === "invite") await open.mutateAsync({ divisionId }).catch((error) => toast(messageOf(error)));
      queries.removeQueries(trpc.divisions.get.queryFilter({ divisionId }));
      router.replace(`/divisions/${divisionId}`);
    } catch (error) {
      refuse(place(fieldErrors(error)), messageOf(error));
    }
  }

  function discard() {
    forget();
    router.push(saved ? `/divisions/${saved.id}` : "/divisions");
  }

  // No button submits, so that Enter in a field never sends invitations.
  return (
    <form ref={element} noValidate onSubmit={(event) => event.preventDefault()} className="space-y-6">
      <Card>
        <Field label="Title" error={errors.title}>
          <Input
            placeholder="For example: Grandma’s house"
            autoComplete="off"
            value={form.title}
            onChange={({ target: { value } }) => update(() => ({ title: value }))}
          />
        </Field>
      </Card>
      <PeopleSection people={form.people} saved={saved} errors={errors} update={update} />
      <ItemsSection form={form} errors={errors} refusal={refusal.errors} update={update} />
      <OptionsSection form={form} errors={errors} ruleFixed={invited} update={update} />
      {(faults > 0 || refusal.message) && (
        <Notice tone="danger" title="Not saved yet">
          {refusal.message ?? `Please look at ${counted(faults, "marked field")} above. What you typed is still here.`}
        </Notice>
      )}
      <div className="flex flex-wrap gap-3 max-sm:*:w-full">
        <Button
          size="lg"
          busy={busy === (invited ? "save" : "invite")}
          disabled={uploading}
          onClick={() => save(invited ? "save" : "invite")}
        >
          {invited ? "Save changes" : "Save and invite"}
        </Button>
        {!invited && (
          <Button
            size="lg"
            variant="secondary"
            busy={busy === "save"}
            disabled={uploading}
            onClick={() => save("save")}
          >
            Save as a draft
          </Button>
        )}
        <Button size="lg" variant="ghost" onClick={changed ? () => setDiscarding(true) : discard}>
          {saved ? "Discard changes" : "Discard"}
        </Button>
      </div>
      {discarding && (
        <ConfirmDialog
          danger
          title="Discard what you typed?"
          description="It has not been saved."
          confirmLabel="Discard"
          onConfirm={discard}
          onClose={() => setDiscarding(false)}
        />
      )}
    </form>
  );
}
