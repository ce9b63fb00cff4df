import type { Metadata } from "next";

export const metadata: Metadata = { title: "New division" };

export { NewDivision as default } from "@/features/editor/new-division";
