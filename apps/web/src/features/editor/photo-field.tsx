"use client";

import { useMutation } from "@tanstack/react-query";
import { ImagePlus } from "lucide-react";
import { useRef } from "react";
import { uploadPhoto } from "@/api/upload-photo";
import { Button } from "@/ui/button";
import { messageOf } from "@/ui/error-message";
import { FieldError } from "@/ui/field";
import { ItemPhoto } from "@/ui/item-photo";

export const PHOTO_UPLOAD = ["photo-upload"];

interface Props {
  name: string;
  photoId: string | null;
  error?: string;
  onChange: (photoId: string | null) => void;
}

export function PhotoField({ name, photoId, error, onChange }: Props) {
  const chooser = useRef<HTMLInputElement>(null);
  const upload = useMutation({ mutationKey: PHOTO_UPLOAD, mutationFn: uploadPhoto, onSuccess: (id) => onChange(id) });
  const problem = upload.error ? messageOf(upload.error) : error;
  return (
    <div className="flex flex-col gap-1.5">
      <p className="text-sm font-medium">
        Photo <span className="font-normal text-muted">(optional)</span>
      </p>
      <div className="flex gap-2">
        <ItemPhoto photoId={photoId} name={name} />
        <Button
          variant="secondary"
          busy={upload.isPending}
          onClick={() => (photoId ? onChange(null) : chooser.current?.click())}
        >
          {!photoId && !upload.isPending && <ImagePlus />}
          {photoId ? "Remove the photo" : "Add a photo"}
        </Button>
      </div>
      <input
        ref={chooser}
        hidden
        type="file"
        accept="image/jpeg,image/png,image/webp"
        onChange={({ target }) => {
          if (target.files?.[0]) upload.mutate(target.files[0]);
          target.value = "";
        }}
      />
      {problem && <FieldError>{problem}</FieldError>}
      <p className="text-sm text-muted">For members only. Its location is removed.</p>
    </div>
  );
}
