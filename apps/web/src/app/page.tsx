import { Page } from "@/ui/page";
import { PageHeader } from "@/ui/page-header";

export default function FrontPage() {
  return (
    <Page>
      <PageHeader title="Divide what can’t be cut in half" />
    </Page>
  );
}
