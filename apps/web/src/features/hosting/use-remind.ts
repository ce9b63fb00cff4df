import { useMutation } from "@tanstack/react-query";
import { useTRPC } from "@/api/trpc";
import { listed } from "@/features/division/wording";
import { messageOf } from "@/ui/error-message";
import { toast } from "@/ui/toast";

export function useRemind() {
  return useMutation(
    useTRPC().seats.remind.mutationOptions({
      onSuccess: ({ reminded }) => toast(`A reminder is on its way to ${listed(reminded)}.`),
      onError: (error) => toast(messageOf(error)),
    }),
  );
}
