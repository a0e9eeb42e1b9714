// The menu's list of an edition's documents, and its button on a phone.
"use strict";

(() => {
  const { page, editions, html } = tariff;

  async function listDocuments() {
    const book = await editions.loadBook(page.book);
    const edition = editions.named(book, page.edition) ?? editions.current(book, page.document);
    const parts = new Map();
    for (const each of edition.documents.values()) parts.set(each.part, [...(parts.get(each.part) ?? []), each]);
    const entry = (each) => {
      const here = page.kind === "document" && each.id === page.document;
      const words = each.name === each.title ? each.title : [html("b", {}, each.name), " ", each.title];
      return html("li", {}, html("a", { href: editions.pageOf(book, edition, each.id), "aria-current": here && "page" }, words));
    };
    const lists = [...parts].map(([part, documents]) => [
      html("p", { class: "menu-title" }, part),
      html("ul", {}, documents.map(entry)),
    ]);
    const title = html("p", { class: "menu-edition" }, `Edition of ${tariff.dates.longDate(edition.effective)}`);
    tariff.show(document.getElementById("menu-documents"), title, lists);
  }

  function wireDrawer() {
    const drawer = document.getElementById("__drawer");
    const button = document.querySelector(".menu-button");
    button.addEventListener("click", () => drawer.click());
    document.querySelector(".menu-sections")?.addEventListener("click", () => drawer.click());
    drawer.addEventListener("change", () => button.setAttribute("aria-expanded", drawer.checked));
    document.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !drawer.checked) return;
      drawer.click();
      button.focus();
    });
  }

  wireDrawer();
  if (page.book && page.kind !== "current") listDocuments();
})();
