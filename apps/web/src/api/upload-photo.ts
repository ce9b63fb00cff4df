/** The server resizes the picture and removes its location. Rejects with a message to show. */
export async function uploadPhoto(file: Blob): Promise<string> {
  const response = await fetch("/api/photos", { method: "POST", body: file });
  if (response.status === 413) throw new Error("A photo can be up to 12 MB.");
  const answer: { photoId: string; error?: { message: string } } = await response.json();
  if (answer.error) throw new Error(answer.error.message);
  return answer.photoId;
}
