import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useTRPCClient } from "@/api/trpc";
import type { Division } from "@/api/types";

/** The unclaimed links. Any change to the division may have replaced one, so they are kept by its version. */
export function useInvitations({ id: divisionId, version }: Division) {
  const client = useTRPCClient();
  return useQuery({
    queryKey: ["invitations", divisionId, version],
    queryFn: () => client.invitations.list.query({ divisionId }),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
  });
}
