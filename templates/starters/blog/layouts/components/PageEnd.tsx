import { useGossamer } from "gossamer";

// A file in this folder replaces the built-in component of its name. This one ends each post: put comments here.
export default function PageEnd() {
  const { page } = useGossamer();
  if (page.section !== "posts" || page.kind !== "page") return null;
  return (
    <p>
      <small>{page.wordCount} words</small>
    </p>
  );
}
