import type { Metadata } from "next";

export const metadata: Metadata = { title: "My divisions" };

export { DivisionList as default } from "@/features/division-list/division-list";
