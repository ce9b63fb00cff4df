"use client";

import { useQuery } from "@tanstack/react-query";
import { Link2Off } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useSyncExternalStore } from "react";
import { reasonOf } from "@/api/errors";
import { useTRPCClient } from "@/api/trpc";
import { EmptyState } from "@/ui/empty-state";
import { messageOf } from "@/ui/error-message";
import { ErrorState } from "@/ui/error-state";
import { Page } from "@/ui/page";
import { PageSkeleton } from "@/ui/skeleton";
import { Invitation } from "./invitation";

function onHashChange(notify: () => void) {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

/** Chat apps take the full stop or bracket after a link for part of it. */
const readToken = () => /[\w-]+/.exec(location.hash)?.[0] ?? "";

export function Join() {
  const client = useTRPCClient();
  const router = useRouter();
  const token = useSyncExternalStore(onHashChange, readToken, () => null);
  const { data, error, refetch } = useQuery({
    queryKey: ["invitation", token],
    queryFn: () => client.invitations.preview.mutate({ token: token ?? "" }),
    enabled: token !== null,
    refetchOnWindowFocus: false,
  });

  useEffect(() => {
    if (data?.isMine) router.replace(`/divisions/${data.divisionId}`);
  }, [data, router]);

  function content() {
    if (token && data && !data.isMine) return <Invitation key={token} token={token} invitation={data} />;
    if (!error) return <PageSkeleton label="Opening your invitation" />;
    if (reasonOf(error) !== "link-dead") return <ErrorState level={1} error={error} onRetry={refetch} />;
    return (
      <EmptyState level={1} icon={<Link2Off />} title="This invitation can’t be used">
        {messageOf(error)}
      </EmptyState>
    );
  }
  return <Page width="narrow">{content()}</Page>;
}
