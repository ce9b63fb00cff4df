import { useQueryClient } from "@tanstack/react-query";
import { useTRPC } from "@/api/trpc";

/** Fetches the division after one's own change, so that it shows even while the socket is away. */
export function useRefresh() {
  const queries = useQueryClient();
  const trpc = useTRPC();
  return () => void queries.invalidateQueries(trpc.divisions.get.queryFilter());
}
