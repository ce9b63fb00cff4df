import { ValuesPage } from "@/features/values/values-page";

export const metadata = { title: "Your values" };

export default async function Route({ params }: { params: Promise<{ id: string }> }) {
  return <ValuesPage divisionId={(await params).id} />;
}
