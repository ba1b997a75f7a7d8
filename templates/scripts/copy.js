// A button on each block of code that copies it.

const CONFIRMATION_TIME = 1500;

// A page that came over plain HTTP has no clipboard.
for (const block of navigator.clipboard ? document.querySelectorAll(".g-code") : []) {
  const { copy, copied } = block.dataset;
  const code = block.querySelector("code");
  const button = document.createElement("button");
  Object.assign(button, { type: "button", className: "g-copy", ariaLive: "polite", textContent: copy });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(code.textContent.replace(/\n$/, ""));
      button.textContent = copied;
      setTimeout(() => button.textContent = copy, CONFIRMATION_TIME);
    } catch {
      // The reader can still copy what is selected.
      getSelection().selectAllChildren(code);
    }
  });
  block.append(button);
}
