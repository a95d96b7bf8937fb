# yaml-language-server: $schema=../metaschema.json
# The words of `marcsmith diff`.
messages:
  title: {en: "Changes from {old} to {new}", fr: "Modifications entre {old} et {new}"}
  line: {en: "{element}: {change}", fr: "{element} : {change}"}
  breaking: {en: can make a valid record invalid, fr: peut rendre invalide une notice valide}
  none: {en: No changes., fr: Aucune modification.}
  closing:
    en: "Changes: {changes}. Of these, {breaking} can make a valid record invalid."
    fr: "Modifications : {changes}, dont {breaking} pouvant rendre invalide une notice valide."
  unrecorded:
    en: "No history entry dates these changes, so --as-of applies them to every year: {places}"
    fr: "Aucune entrée d'historique ne date ces modifications, que --as-of applique donc à toutes les années : {places}"
  indicator1: {en: first indicator, fr: premier indicateur}
  indicator2: {en: second indicator, fr: second indicateur}

  new: {en: new, fr: nouveau}
  removed: {en: removed, fr: supprimé}
  obsolete: {en: obsolete, fr: périmé}
  reinstated: {en: no longer obsolete, fr: de nouveau en vigueur}
  renamed: {en: 'renamed; was "{label}"', fr: "renommé; anciennement « {label} »"}
  new-meaning: {en: 'another meaning; was "{label}"', fr: "autre signification; anciennement « {label} »"}
  other-label: {en: French label reworded, fr: libellé anglais reformulé}
  definition: {en: definition reworded, fr: définition reformulée}
  history: {en: history differs, fr: historique modifié}
  examples: {en: examples changed, fr: exemples modifiés}
  conventions: {en: input conventions changed, fr: conventions d'entrée des données modifiées}

  repeatable: {en: repeatable, fr: répétable}
  not-repeatable: {en: not repeatable, fr: non répétable}
  required: {en: required, fr: obligatoire}
  now-repeatable: {en: now repeatable, fr: désormais répétable}
  now-not-repeatable: {en: no longer repeatable, fr: n'est plus répétable}
  now-required: {en: now required, fr: désormais obligatoire}
  not-required: {en: no longer required, fr: n'est plus obligatoire}
  now-forbidden: {en: no longer allowed, fr: emploi désormais interdit}
  not-forbidden: {en: allowed again, fr: emploi de nouveau permis}

  structure: {en: another kind of field, fr: autre type de zone}
  open: {en: now takes any subfield, fr: admet désormais toute sous-zone}
  closed: {en: now takes its own subfields only, fr: n'admet plus que ses propres sous-zones}
  not-local: {en: no longer left to local use, fr: n'est plus laissée à l'usage local}
  checked: {en: checked again, fr: de nouveau vérifiée}
  format-scope:
    en: what is local, or what identifies its records, has changed
    fr: les éléments locaux, ou ce qui identifie ses notices, ont changé
  applies-when: {en: "now applies when {conditions}", fr: "s'applique désormais lorsque {conditions}"}
  takes: {en: "now takes {content}", fr: "contient désormais : {content}"}
  any-value: {en: now takes any value, fr: admet désormais toute valeur}
  only-codes: {en: now takes its codes only, fr: n'admet plus que ses codes}
  suffix: {en: what may follow a code has changed, fr: ce qui peut suivre un code a changé}
  rule-added: {en: "new rule. {rule}", fr: "nouvelle règle. {rule}"}
  rule-removed: {en: "rule dropped. {rule}", fr: "règle retirée. {rule}"}
  severity: {en: "another severity. {rule}", fr: "autre gravité. {rule}"}
  severity-removed: {en: "no longer holds: {rule}", fr: "ne vaut plus : {rule}"}
