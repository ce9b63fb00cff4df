import { FieldError } from "@/ui/field";

/** An error that belongs to no one field. The editor moves the focus here as it does to a field. */
export function ListError({ message }: { message?: string }) {
  if (!message) return null;
  return (
    <div data-invalid tabIndex={-1} className="mt-3 rounded-sm outline-none">
      <FieldError>{message}</FieldError>
    </div>
  );
}
