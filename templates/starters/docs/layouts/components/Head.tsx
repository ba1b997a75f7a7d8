import { useGossamer } from "gossamer";

// A file in this folder replaces the built-in component of its name. This one adds to every page's <head>.
export default function Head() {
  const { site } = useGossamer();
  return <meta name="application-name" content={site.title} />;
}
