// Small helpers for the page's elements and wording.

export const find = (id) => document.getElementById(id);

/** Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** `ports.exhaust` as "Ports, exhaust". */
export function words(name) {
  const text = name.replaceAll("_", " ").replaceAll(".", ", ");
  return text[0].toUpperCase() + text.slice(1);
}

export function button(text, onclick, className = "") {
  return element("button", { onclick, className }, text);
}

/** Each row is its heading and its cells. `heads` name the columns. */
export function table(caption, rows, heads) {
  const row = ([head, ...cells]) =>
    element("tr", {}, element("th", { scope: "row" }, head), ...cells.map((cell) => element("td", {}, cell)));
  const top = heads ? [element("tr", {}, ...heads.map((head) => element("th", { scope: "col" }, head)))] : [];
  return element("table", {}, element("caption", {}, caption), ...top, ...rows.map(row));
}

export const tabOf = (panel) => document.querySelector(`[role=tab][aria-controls=${panel}]`);

/** Brings up a panel by its id. */
export function showTab(panel) {
  tabOf(panel).click();
  find(panel).scrollIntoView({ block: "nearest" });
}

export function saveFile(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Makes each tab list work by mouse and by arrow keys. A panel hears `shown` when it comes up. */
export function wireTabs() {
  for (const list of document.querySelectorAll("[role=tablist]")) {
    const tabs = [...list.children];
    const choose = (chosen) => {
      for (const tab of tabs) {
        const panel = find(tab.getAttribute("aria-controls"));
        Object.assign(tab, { ariaSelected: tab === chosen, tabIndex: tab === chosen ? 0 : -1 });
        panel.hidden = tab !== chosen;
        if (tab === chosen) panel.dispatchEvent(new Event("shown"));
      }
    };
    tabs.forEach((tab) => {
      tab.onclick = () => choose(tab);
      tab.onkeydown = ({ key }) => {
        const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
        if (!step) return;
        const offered = tabs.filter(({ hidden }) => !hidden);
        const next = offered.at((offered.indexOf(tab) + step) % offered.length);
        choose(next);
        next.focus();
      };
    });
    choose(tabs[0]);
  }
}
