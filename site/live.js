// `tariff-pub serve` adds this to each page. It reloads the page after a save, and lists the library's faults.
(() => {
  const made = JSON.parse(document.currentScript.dataset.state);
  const panel = Object.assign(document.createElement("pre"), { id: "serve-faults", role: "alert", tabIndex: 0, hidden: true });
  panel.style.cssText = `position: fixed; inset: auto 0 0; z-index: 9; max-height: 40vh; margin: 0; padding: 12px 20px;
    overflow: auto; border-top: 4px solid #b3261e; background: #fdecea; color: #410e0b; font: 14px/1.5 monospace;
    white-space: pre-wrap`;
  document.body.append(panel);

  function list(faults) {
    const stale = made.faults.length ? ["This page cannot show your last edit until these faults are mended."] : [];
    const text = [...new Set([...stale, ...made.faults, ...faults])].join("\n");
    if (panel.textContent !== text) panel.textContent = text;
    panel.hidden = !text;
    document.querySelector(".md-main")?.style.setProperty("padding-bottom", `${panel.offsetHeight}px`); // so that it hides nothing
  }

  async function watch() {
    let pause = 200;
    try {
      const now = await (await fetch(made.address)).json();
      if (now.version !== made.version) return location.reload();
      list(now.faults);
    } catch {
      list(["The preview has stopped. Run tariff-pub serve again."]);
      pause = 2000;
    }
    setTimeout(watch, pause);
  }

  list([]);
  watch();
})();
