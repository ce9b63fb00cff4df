import type { Metadata } from "next";

export const metadata: Metadata = { title: "How it works" };

export { HowItWorks as default } from "@/features/how-it-works/how-it-works";
