"use client";

import type { Division } from "@/api/types";
import { Button } from "@/ui/button";
import { Card } from "@/ui/card";
import { messageOf } from "@/ui/error-message";
import { Notice } from "@/ui/notice";
import { useOpen } from "./use-open";

export function Draft({ division }: { division: Division }) {
  const open = useOpen();
  return (
    <Card
      title="This is a draft"
      description="Only you can see it. Once you invite people the rule is fixed, but you can still add things and people."
      className="border-brand/50"
    >
      <Button busy={open.isPending} onClick={() => open.mutate({ divisionId: division.id })}>
        Invite people
      </Button>
      {open.error && (
        <Notice tone="danger" className="mt-4">
          {messageOf(open.error)}
        </Notice>
      )}
    </Card>
  );
}
