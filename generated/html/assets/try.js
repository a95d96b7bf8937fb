/* Written by `marcsmith generate` from templates/html/assets/try.js. Do not edit. */
// "Try a field": shows what the checker finds in the text, as it is typed.
marcsmith.startTrying = (form) => {
  "use strict";
  const { element, load } = marcsmith;
  const [format, input, output] = ["select", "input", "[role=status]"].map((each) => form.querySelector(each));
  const language = document.documentElement.lang;

  // French print has curly apostrophes, but what stands in guillemets is the user's own text.
  const typeset = (message) =>
    language === "fr" ? message.replace(/«[^»]*»|(?<=\p{L})'/gu, (found) => (found === "'" ? "’" : found)) : message;

  function line(severity, message) {
    return element("p", severity, element("b", "", marcsmith.tryWords[severity]), " ", typeset(message));
  }

  function lines() {
    if (!input.value.trim()) return [];
    const findings = marcsmith.check(format.value, input.value, language);
    if (!findings.length) return [element("p", "sound", marcsmith.tryWords.sound)];
    return findings.map((each) => line(each.severity, each.message));
  }

  async function update() {
    const chosen = format.value;
    try {
      const scripts = format.selectedOptions[0].dataset.scripts.split(" ");
      await Promise.all([`assets/try.${language}.js`, ...scripts].map(load));
    } catch {
      output.replaceChildren(element("p", "error", form.dataset.failed));
      return;
    }
    if (chosen === format.value) output.replaceChildren(...lines());
  }

  form.addEventListener("input", update);
  update();
};
