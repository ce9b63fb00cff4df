import { Account } from "@/features/account/account";

export const metadata = { title: "Your account" };

export default function AccountPage() {
  return <Account />;
}
