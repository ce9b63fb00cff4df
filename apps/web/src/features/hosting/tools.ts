// What only a host needs, gathered so that it loads lazily as one piece.
export { Draft } from "./draft";
export { GroupTools } from "./group-tools";
export { HostMenu } from "./host-menu";
export { OverdueActions } from "./overdue-actions";
export { SeatTools } from "./seat-tools";
