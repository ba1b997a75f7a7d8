// Marks the heading that is being read in the page's contents.

/** A heading is reached when it is this near the window's top, in pixels. */
const REACH = 160;

const contents = document.querySelector(".g-contents");
const entries = [...contents?.querySelectorAll("a") ?? []]
  .map((link) => ({ link, heading: document.getElementById(decodeURIComponent(link.hash.slice(1))) }))
  .filter(({ heading }) => heading);

function markHeading() {
  const isAtEnd = scrollY > 0 && innerHeight + scrollY >= document.documentElement.scrollHeight - 2;
  // One in a closed tab has no place.
  const shown = entries.filter(({ heading }) => heading.offsetParent);
  const reached = shown.findLast(({ heading }) => isAtEnd || heading.getBoundingClientRect().top < REACH);
  if (reached?.link.ariaCurrent) return;
  for (const entry of entries) entry.link.ariaCurrent = entry === reached ? "location" : null;
  // Long contents scroll by themselves.
  if (reached) contents.scrollTop = reached.link.offsetTop - contents.clientHeight / 2;
}

if (entries.length) {
  addEventListener("scroll", markHeading, { passive: true });
  markHeading();
}
