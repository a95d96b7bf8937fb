/* Written by `marcsmith generate` from templates/html/assets/try.js. Do not edit. */
// "Try a field": shows what the checker finds in the text, as it is typed.
(() => {
  "use strict";
  const { element, load } = marcsmith;
  const language = document.documentElement.lang;
  const MOST_FINDINGS = 200;

  const say = (key, values = {}) => marcsmith.tryWords[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

  function loadChecker(...formats) {
    const own = formats.flatMap((format) => [`rules/${format}`, `rules/${format}.${language}`]);
    const names = [`try.${language}`, "check", "rules", `rules.${language}`, ...own];
    return Promise.all(names.map((name) => load(`assets/${name}.js`)));
  }

  // French print has curly apostrophes, but what stands in guillemets is the user's own text.
  const typeset = (message) =>
    language === "fr" ? message.replace(/«[^»]*»|(?<=\p{L})'/gu, (found) => (found === "'" ? "’" : found)) : message;

  const findingLine = ({ severity, message }) => element("p", severity, element("b", "", say(severity)), " ", typeset(message));

  marcsmith.trying = { language, say, loadChecker, findingLine };

  marcsmith.startTrying = (form) => {
    const [format, input, output] = ["select", "textarea", "[role=status]"].map((each) => form.querySelector(each));
    const fewestRows = input.rows;

    function selectLine(number) {
      const lines = input.value.split("\n");
      const start = lines.slice(0, number - 1).reduce((sum, each) => sum + each.length + 1, 0);
      input.focus();
      input.setSelectionRange(start, start + lines[number - 1].length);
    }

    function withLine(finding) {
      const line = findingLine(finding);
      const button = element("button", "", say("line", { number: finding.line }));
      if (finding.line) line.append(" ", Object.assign(button, { type: "button", onclick: () => selectLine(finding.line) }));
      return line;
    }

    function report({ kind, formatLabel, findings }) {
      const sound = say(kind === "field" ? "sound" : `sound-${kind}`);
      const about = kind === "fields" ? say("fields-alone") : formatLabel && say("checked-as", { format: typeset(formatLabel) });
      const lines = findings.map(kind === "field" ? findingLine : withLine);
      return [kind !== "field" && about && element("p", "takes", about), ...(lines.length ? lines : [element("p", "sound", sound)])];
    }

    async function update() {
      const [chosen, text] = [format.value, input.value];
      input.rows = Math.max(fewestRows, text.split("\n").length + 1);
      try {
        await loadChecker(chosen);
        await loadChecker(...marcsmith.formatsIn(text, chosen));
      } catch {
        output.replaceChildren(element("p", "error", form.dataset.failed));
        return;
      }
      if (chosen !== format.value || text !== input.value) return;
      const lines = marcsmith.checkText(chosen, text, language).flatMap(report).filter(Boolean);
      const more = lines.length > MOST_FINDINGS ? [element("p", "takes", say("more-findings"))] : [];
      output.replaceChildren(...lines.slice(0, MOST_FINDINGS), ...more);
    }

    form.addEventListener("input", update);
    update();
    return {
      take(text) {
        input.value = text;
        input.focus();
        form.scrollIntoView({ block: "nearest" });
        update();
      },
    };
  };
})();
