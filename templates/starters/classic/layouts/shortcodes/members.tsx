import { useGossamer } from "gossamer";

// A file in this folder is a shortcode. Any page can say {{< members >}}.
export default function Members() {
  const { site } = useGossamer();
  return <strong>{site.formatNumber(48)} members</strong>;
}
