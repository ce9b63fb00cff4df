import type { Metadata } from "next";

export const metadata: Metadata = { title: "Your invitation" };

export { Join as default } from "@/features/join/join";
