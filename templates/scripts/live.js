// Added to each page of a preview: reloads it, swaps its stylesheets, and shows the site's errors.
{
  const { src, dataset } = document.currentScript;
  let styles = dataset.styles;
  let overlay;

  const showErrors = (errors) => {
    overlay?.remove();
    if (!errors.length) return;
    overlay = Object.assign(document.createElement("pre"), {
      role: "alert",
      dir: "ltr",
      textContent: errors.join("\n\n"),
    });
    overlay.style.cssText =
      "position:fixed;inset:0;z-index:2147483647;margin:0;padding:8vh 6vw;overflow:auto;" +
      "border-top:6px solid #e5484d;background:#1b1618;color:#ffe3e3;font:15px/1.6 ui-monospace,monospace;white-space:pre-wrap";
    document.documentElement.append(overlay);
  };

  // The old sheet stays until the new one has loaded, so that the page is never bare.
  const swapStyles = () => {
    for (const link of document.querySelectorAll('link[rel="stylesheet"]')) {
      const url = new URL(link.href);
      if (url.origin !== location.origin) continue;
      url.searchParams.set("live", styles);
      const copy = link.cloneNode();
      copy.href = url;
      copy.onload = copy.onerror = () => link.remove();
      link.after(copy);
    }
  };

  const connect = () => {
    const socket = new WebSocket(src.replace(/^http/, "ws"));
    socket.onclose = () => setTimeout(connect, 1000);
    socket.onmessage = ({ data }) => {
      const site = JSON.parse(data);
      showErrors(site.errors);
      if (site.errors.length) return;
      if (String(site.version) !== dataset.version) return location.reload();
      if (String(site.styles) === styles) return;
      styles = String(site.styles);
      swapStyles();
    };
  };
  connect();
}
