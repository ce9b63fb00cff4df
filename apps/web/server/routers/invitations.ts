import { claimSeat, previewInvitation } from "@evenhand/core/seats/claim-seat";
import { listInvitations } from "@evenhand/core/seats/invite";
import { token } from "@evenhand/core/text-fields";
import { z } from "zod";
import { anyone, inDivision, router, signedIn } from "../trpc";
import * as out from "./outputs";

export const invitations = router({
  list: signedIn
    .input(inDivision)
    .output(z.array(z.object({ seatId: z.string(), link: z.string() })))
    .query(({ ctx, input }) => listInvitations(ctx.app, ctx.actor, input.divisionId)),

  // It changes nothing, but a query would put the token in an address, and so in a proxy's log.
  preview: anyone
    .input(z.object({ token }))
    .output(out.invitationPreview)
    .mutation(({ ctx, input }) => previewInvitation(ctx.app, ctx.actor, ctx.address, input.token)),

  claim: signedIn
    .input(z.object({ token }))
    .output(out.divisionId)
    .mutation(({ ctx, input }) => claimSeat(ctx.app, ctx.actor, ctx.address, input.token)),
});
