import { type PageView, useGossamer } from "gossamer";
import { Cup } from "./Cup.tsx";

export function TeaCards({ teas }: { teas: readonly PageView[] }) {
  const { site } = useGossamer();
  return (
    <div class="cards">
      {teas.map(({ title, description, url, params }) => (
        <a key={url} class="card" href={url}>
          <div class="tinted">
            <svg class="tint" color={params.colour} aria-hidden="true" />
            <Cup colour={params.colour} />
          </div>
          <p class="name">
            <b>{title}</b> {site.formatCurrency(params.price, site.params.currency)}
          </p>
          <p>{description}</p>
        </a>
      ))}
    </div>
  );
}
