import { ComeBack } from "@/features/account/come-back";

export const metadata = { title: "Welcome back" };

export default function ReturnPage() {
  return <ComeBack />;
}
