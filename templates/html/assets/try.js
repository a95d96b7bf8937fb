// "Try a field": shows what the checker finds in the text, as it is typed.
marcsmith.startTrying = (form) => {
  "use strict";
  const { element, load } = marcsmith;
  const [format, input, output] = ["select", "input", "[role=status]"].map((each) => form.querySelector(each));
  const words = form.dataset;

  const line = (severity, message) =>
    element("p", severity, ...(words[severity] && severity !== "sound" ? [element("b", "", words[severity]), " "] : []), message);

  function lines() {
    if (!input.value.trim()) return [];
    try {
      const findings = marcsmith.check(format.value, input.value, document.documentElement.lang);
      return findings.length ? findings.map((each) => line(each.severity, each.message)) : [line("sound", words.sound)];
    } catch (unreadable) {
      return [line("error", unreadable.message)];
    }
  }

  async function update() {
    const chosen = format.value;
    try {
      await Promise.all(format.selectedOptions[0].dataset.scripts.split(" ").map(load));
    } catch {
      output.replaceChildren(line("error", words.failed));
      return;
    }
    if (chosen === format.value) output.replaceChildren(...lines());
  }

  form.addEventListener("input", update);
  update();
};
